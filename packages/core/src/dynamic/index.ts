export type { Abi } from '../abi.ts'
export { loadContract } from './load-contract.ts'
export { packAbi, unpackAbi } from './packing.ts'
export type { LoadedCodecs, LoadedContract } from './types.ts'
