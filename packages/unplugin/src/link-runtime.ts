import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { printable } from '@abi2ts/text'
import { toPosix } from '@abi2ts/workspace'

const RUNTIME = 'abi2ts/runtime'

/**
 * A bundler looks for `abi2ts/runtime` from the folder of the ABI that imports it, which fails for an ABI outside the
 * project. In that case, this points the import at the runtime in the plugin's own package.
 */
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
    // `require.resolve` would give the CommonJS build, from which bundlers cannot drop unused code.
    const path = toPosix(fileURLToPath(import.meta.resolve(RUNTIME)))
    return js.replaceAll(clause, () => ` from ${JSON.stringify(path)};\n`)
  }
}
