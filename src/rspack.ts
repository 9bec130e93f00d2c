import { type Options, unplugin } from '@abi2ts/unplugin'

export type { Options }

/** Lets Rspack import `*.abi.json` and `*.abi` files as typed modules. */
const abi2ts: (options?: Options) => { apply(compiler: object): void } = unplugin.rspack

export default abi2ts
