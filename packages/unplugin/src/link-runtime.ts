import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { printable } from '@abi2ts/text'
import { toPosix } from '@abi2ts/workspace'

const RUNTIME = 'abi2ts/runtime'

/** Bundlers look for the runtime from the ABI's folder. For an ABI outside the project, this points at the plugin's own. */
export function linkRuntime(js: string, abiPath: string, warn: (message: string) => void): string {
  const clause = ` from "${RUNTIME}";\n`
  if (!js.includes(clause)) return js
  try {
    createRequire(abiPath).resolve(RUNTIME)
    return js
  } catch {
    warn(
      `TypeScript will not find "${RUNTIME}" from ${printable(abiPath)}. Map it in "paths" to keep its codecs typed.`,
    )
    // `require.resolve` would give the CommonJS build, which bundlers cannot shake.
    const path = toPosix(fileURLToPath(import.meta.resolve(RUNTIME)))
    return js.replaceAll(clause, () => ` from ${JSON.stringify(path)};\n`)
  }
}
