import { inject } from 'vitest'
import { realChain } from './real-chain.ts'

export { by } from '../vert/assemble.ts'
export { orCode, until } from './api.ts'
export { deployToken } from './boot.ts'

/**
 * The chain that `npm run test:node` has started. All test files share it, so each uses accounts of its own. It begins
 * with `eosio.token`, on which alice, bob and carol have 1,000,000 XPR each.
 */
export const chain = realChain(inject('chain'))
