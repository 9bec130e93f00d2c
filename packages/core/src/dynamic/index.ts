export * from '@abi2ts/runtime/state-history'
export type {
  Abi,
  AbiAction,
  AbiActionResult,
  AbiAlias,
  AbiField,
  AbiStruct,
  AbiTable,
  AbiVariant,
} from '../abi.ts'
export { loadContract } from './load-contract.ts'
export { packAbi, unpackAbi } from './packing.ts'
export type { LoadedCodecs, LoadedContract } from './types.ts'
