export { isNetworkName, isNodeUrl, type NetworkName, networks, resolveEndpoints } from './networks.ts'
export type { Fetch } from './request.ts'
export { createRpc, type Rpc, type RpcOptions } from './rpc.ts'
