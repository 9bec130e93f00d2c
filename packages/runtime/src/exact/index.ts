export type { Tokens } from '../codec/index.ts'
