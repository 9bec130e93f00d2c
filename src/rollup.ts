import { type Options, unplugin } from '@abi2ts/unplugin'

export type { Options }

/** Lets Rollup import `*.abi.json` and `*.abi` files as typed modules. */
const abi2ts: (options?: Options) => { name: string } = unplugin.rollup

export default abi2ts
