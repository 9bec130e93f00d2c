import { fileURLToPath } from 'node:url'
import { extendNextConfig, type Options } from '@abi2ts/unplugin'

export type { Options }

/**
 * Lets Next.js import `*.abi.json` and `*.abi` files as typed modules, with Turbopack or webpack: `import { token }
 * from './token.abi.json'`.
 *
 * The plugin reads `abi2ts.config.ts`, and writes a declaration file beside each ABI. TypeScript reads those files if
 * your tsconfig sets `allowArbitraryExtensions`.
 * @param config Your Next.js config: an object, a promise of one, or a function that returns either.
 * @param options The plugin's options. Paths are relative to the Next.js project.
 * @example
 * // next.config.ts
 * import { withAbi2ts } from 'abi2ts/next'
 *
 * export default withAbi2ts({ reactStrictMode: true }, { exact: true })
 */
export function withAbi2ts<Config extends object = object>(config?: Config, options: Options = {}): Config {
  const loader = fileURLToPath(new URL('next-loader.js', import.meta.url))
  return extendNextConfig(config ?? {}, options, loader) as Config
}
