import { AbiError } from '@abi2ts/core'
import type { Importer } from './importer.ts'
import { MODULE_ID, pathOf } from './module-id.ts'

interface LoadContext {
  addWatchFile(path: string): void
  warn(message: string): void
}

export interface LoadHook {
  filter: { id: RegExp }
  handler(this: LoadContext, id: string): Promise<string> | undefined
}

/** Loads the ids that the resolve hook gives out, except for files that `mayLoad` refuses. */
export function createLoadHook(
  importer: Importer,
  mayLoad: (path: string) => boolean = () => true,
): LoadHook {
  return {
    filter: { id: MODULE_ID },
    handler(id) {
      return MODULE_ID.test(id) && mayLoad(pathOf(id)) ? loadModule(importer, this, pathOf(id)) : undefined
    },
  }
}

export async function loadModule(importer: Importer, context: LoadContext, path: string): Promise<string> {
  const warn = (message: string): void => context.warn(message)
  for (const file of [path, ...importer.configsOf(path)]) context.addWatchFile(file)
  try {
    const code = await importer.load(path, warn)
    await importer.hint(path, warn)
    return code
  } catch (error) {
    throw error instanceof AbiError ? forOverlay(error, path) : error
  }
}

/**
 * Gives the error the `loc` from which bundlers show the faulty line. The stack is left out, as it would only hide
 * the message.
 */
function forOverlay(error: AbiError, file: string): Error {
  const { line, column = 1 } = error.diagnostic
  const loc = line === undefined ? undefined : { file, line, column: column - 1 }
  return Object.assign(new Error(error.message), { id: file, loc, stack: error.message })
}
