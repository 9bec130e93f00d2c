export { stateHistory } from './state-history.ts'
export type {
  StateHistory,
  StateHistoryBlock,
  StateHistoryRequest,
  StateHistoryRow,
  StateHistoryStatus,
  StateHistoryTrace,
} from './types.ts'
