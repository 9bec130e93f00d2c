export { connect } from './connect.ts'
export type {
  ActionReceipt,
  ActionTrace,
  Chain,
  ChainAction,
  ChainOptions,
  Emulator,
  PermissionLevel,
  TransactResult,
} from './types.ts'
