import { type Options, unplugin } from '@abi2ts/unplugin'

export type { Options }

/** Lets esbuild import `*.abi.json` and `*.abi` files as typed modules. */
const abi2ts: (options?: Options) => { name: string; setup(build: object): void | Promise<void> } =
  unplugin.esbuild

export default abi2ts
