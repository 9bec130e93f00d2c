import { createRequire } from 'node:module'
import { quote } from '@abi2ts/text'
import { defineConfig } from './config.ts'

/**
 * The module that the config at `configPath` gets when it imports `abi2ts`.
 *
 * Most configs use only `defineConfig`, which is supplied from here. Such a config works where abi2ts is not installed,
 * as under `npx`, and does not wait for the generator to load. Any other export loads the installed package.
 */
export function mainEntryFor(configPath: string): object {
  const supplied = { defineConfig, __esModule: true }
  const require = createRequire(configPath)

  function installed(wanted: string): Record<string, unknown> {
    try {
      require.resolve('abi2ts')
    } catch (cause) {
      throw new Error(
        `it imports ${wanted} from abi2ts, which is not installed here. Install it in this project.`,
        { cause },
      )
    }
    return require('abi2ts')
  }

  // jiti reads `__esModule`, `then` and `default` from every module, which must not load the package.
  const read = (key: string | symbol): unknown =>
    typeof key === 'symbol' || key in supplied || key === 'then' || key === 'default'
      ? Reflect.get(supplied, key)
      : installed(quote(key))[key]

  return new Proxy(supplied, {
    get: (_, key) => read(key),
    has: (_, key) => read(key) !== undefined,
    ownKeys: () => Object.keys(installed('everything')),
    getOwnPropertyDescriptor: (_, key) => ({ value: read(key), enumerable: true, configurable: true }),
  })
}
