import { createBunPlugin, type Options } from '@abi2ts/unplugin'

export type { Options }

/**
 * Lets Bun import `*.abi.json` and `*.abi` files as typed modules: `import { token } from './token.abi.json'`.
 *
 * The plugin reads `abi2ts.config.ts`, and writes a declaration file beside each ABI that you import. Run `abi2ts
 * typegen` to write those files without a build, as `tsc` needs in a fresh clone.
 * @example
 * // preload.js, which bunfig.toml lists under `preload`. `Bun.build` takes the same plugin in `plugins`.
 * import abi2ts from 'abi2ts/bun'
 *
 * Bun.plugin(abi2ts())
 */
const abi2ts: (options?: Options) => { name: string; setup(builder: object): void } = createBunPlugin

export default abi2ts
