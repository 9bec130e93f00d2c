export type { Tokens } from '../codec/index.ts'
export type { ExactAccount, ExactBuilder } from './builder.ts'
export { checkAction } from './check-action.ts'
