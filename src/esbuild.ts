import { type Options, unplugin } from '@abi2ts/unplugin'

export type { Options }

/**
 * Lets esbuild import `*.abi.json` and `*.abi` files as typed modules: `import { token } from './token.abi.json'`.
 *
 * The plugin reads `abi2ts.config.ts`, and writes a declaration file beside each ABI that you import. Run `abi2ts
 * typegen` to write those files without a build, as `tsc` needs in a fresh clone.
 * @example
 * // build.mjs
 * import abi2ts from 'abi2ts/esbuild'
 * import { build } from 'esbuild'
 *
 * await build({ entryPoints: ['src/main.js'], bundle: true, outdir: 'dist', plugins: [abi2ts()] })
 */
const abi2ts: (options?: Options) => { name: string; setup(build: object): void | Promise<void> } =
  unplugin.esbuild

export default abi2ts
