import { type Options, unplugin } from '@abi2ts/unplugin'

export type { Options }

/**
 * Lets webpack import `*.abi.json` and `*.abi` files as typed modules: `import { token } from './token.abi.json'`.
 *
 * The plugin reads `abi2ts.config.ts`, and writes a declaration file beside each ABI that you import. Run `abi2ts
 * typegen` to write those files without a build, as `tsc` needs in a fresh clone.
 * @example
 * // webpack.config.mjs
 * import abi2ts from 'abi2ts/webpack'
 *
 * export default { entry: './src/main.js', plugins: [abi2ts()] }
 */
const abi2ts: (options?: Options) => { apply(compiler: object): void } = unplugin.webpack

export default abi2ts
