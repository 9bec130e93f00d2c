export { EventError } from './event-error.ts'
export { decodeEvents } from './events.ts'
export { decodeRow } from './row.ts'
export type { ContractEvent, EventOptions, RowOptions, TableDelta } from './types.ts'
