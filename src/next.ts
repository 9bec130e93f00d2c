import { fileURLToPath } from 'node:url'
import { extendNextConfig, type Options } from '@abi2ts/unplugin'

export type { Options }

/**
 * Lets Next.js import `*.abi.json` and `*.abi` files as typed modules, with Turbopack or webpack.
 * @param config Next's config: an object, a promise of one, or a function that returns either.
 * @example export default withAbi2ts({ reactStrictMode: true }, { codecs: true })
 */
export function withAbi2ts<Config extends object = object>(config?: Config, options: Options = {}): Config {
  const loader = fileURLToPath(new URL('next-loader.js', import.meta.url))
  return extendNextConfig(config ?? {}, options, loader) as Config
}
