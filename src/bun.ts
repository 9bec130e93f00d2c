import { createBunPlugin, type Options } from '@abi2ts/unplugin'

export type { Options }

/** Lets Bun import `*.abi.json` and `*.abi` files as typed modules. For `Bun.build`, and `Bun.plugin` in a preload. */
const abi2ts: (options?: Options) => { name: string; setup(builder: object): void } = createBunPlugin

export default abi2ts
