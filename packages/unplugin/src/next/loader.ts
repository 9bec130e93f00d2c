import { readDocument } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { nodeHost, readAbiFile } from '@abi2ts/workspace'
import type { Importer } from '../importer.ts'
import { fromLoaderOptions, type LoaderOptions } from './loader-options.ts'
import { withSections } from './sections.ts'
import { createImporter } from './settings.ts'

/** The part of webpack's loader API that is used here. Turbopack has all of it. */
export interface LoaderContext {
  rootContext: string
  resourcePath: string
  resourceQuery: string
  getOptions(): LoaderOptions
  addDependency(path: string): void
  addMissingDependency(path: string): void
  emitWarning(warning: Error): void
}

/** Turbopack adds this to the name of a file that has been through the loader. See turbopack-rules.ts. */
export const LOADED_ENDING = '.abi2ts.json'

const importers = new Map<string, Importer>()

function importerFor(context: LoaderContext): Importer {
  const options = context.getOptions()
  const key = JSON.stringify([context.rootContext, options])
  const importer = importers.get(key) ?? createImporter(fromLoaderOptions(options))
  importer.root = context.rootContext
  importers.set(key, importer)
  return importer
}

/** Returns the module for an ABI. Any other file, and any import with a query, is returned unchanged. */
export async function turbopackLoader(this: LoaderContext, source: string): Promise<string> {
  if (this.resourceQuery || this.resourcePath.endsWith(LOADED_ENDING)) return source
  const importer = importerFor(this)
  try {
    return (await load(this, importer)) ?? source
  } catch (error) {
    throw error instanceof Abi2tsError ? withoutStack(error.message) : error
  } finally {
    // The configs are registered after a failure too, so that Turbopack tries again when one is mended.
    for (const path of importer.configsOf(this.resourcePath)) this.addDependency(path)
    for (const path of importer.possibleConfigsOf(this.resourcePath)) this.addMissingDependency(path)
  }
}

async function load(context: LoaderContext, importer: Importer): Promise<string | undefined> {
  const path = context.resourcePath
  const warn = (message: string): void => context.emitWarning(withoutStack(message))
  await importer.refresh()
  if (!importer.claim(path, warn)) return undefined
  const js = await importer.load(path, warn)
  await importer.hint(path, warn)
  return withSections(js, readDocument(readAbiFile(nodeHost(), path)).json)
}

/** An error without a stack, which would only hide the message. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: message })
}
