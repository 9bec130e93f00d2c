import { fixture } from '../../tests/support/project/paths.ts'

export const ETHEREUM = JSON.stringify([{ type: 'function', name: 'balanceOf', inputs: [] }])

/** The token ABI with one more action, which has the same fields as `close`. */
export function tokenWith(action) {
  const abi = fixture('eosio.token')
  return JSON.stringify({ ...abi, actions: [...abi.actions, { name: action, type: 'close' }] })
}

/** A dependency that loads its own ABI with `require`, as eosjs does. */
export const REQUIRING_LIBRARY = {
  'node_modules/library/package.json': '{"name":"library"}',
  'node_modules/library/index.d.ts': 'export const firstAction: string',
  'node_modules/library/index.js': "exports.firstAction = require('./own.abi.json').actions[0].name",
  'node_modules/library/own.abi.json': JSON.stringify(fixture('shop')),
}
