import { encode } from '@abi2ts/runtime/codec'
import type { HostFunctions } from '../emulator/machine.ts'
import { admitInline } from '../node/admit.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue, valueOfName } from '../node/names.ts'
import { parametersOf } from '../node/parameters.ts'
import { hasAuthority, type RunContext } from '../node/run.ts'
import { readAction, writeAction } from '../node/transaction.ts'
import { unpack } from '../node/unpack.ts'
import { putPart, putWhole } from './memory.ts'

/** The host functions for authorities, notifications, inline actions, results and the transaction. */
export function actionFunctions(context: RunContext): HostFunctions {
  const { node, run, transaction, isReadOnly } = context
  const { machine } = node
  const missing = (what: string): NodeFault =>
    new NodeFault('missing_auth_exception', `missing authority of ${what}`)

  return {
    has_auth: (actor: bigint) => hasAuthority(run, nameOfValue(actor)),
    require_auth(actor: bigint) {
      if (!hasAuthority(run, nameOfValue(actor))) throw missing(nameOfValue(actor))
    },
    require_auth2(actor: bigint, permission: bigint) {
      const wanted = `${nameOfValue(actor)}/${nameOfValue(permission)}`
      if (!run.action.authorization.some((level) => `${level.actor}/${level.permission}` === wanted))
        throw missing(wanted)
    },

    require_recipient: (account: bigint) => context.notify(nameOfValue(account)),
    send_inline(pointer: number, size: number) {
      const limit = parametersOf(node).max_inline_action_size
      if (size >= limit) {
        throw new NodeFault(
          'inline_action_too_big',
          `inline action too big: it has ${size} bytes, and must have less than ${limit}`,
        )
      }
      const action = unpack('inline action', readAction, machine.bytes(pointer, size))
      admitInline(node, action, isReadOnly || run.isPrivileged ? undefined : run.receiver)
      context.sendInline(action)
    },
    get_sender: () => valueOfName(run.creator?.receiver ?? ''),

    set_action_return_value(pointer: number, size: number) {
      const limit = parametersOf(node).max_action_return_value_size
      if (!isReadOnly && size > limit) {
        throw new NodeFault(
          'action_return_value_exception',
          `action return value size must be less or equal to ${limit} bytes`,
        )
      }
      run.returned = machine.bytes(pointer, size).slice()
    },

    expiration: () => transaction.expiration,
    tapos_block_num: () => transaction.refBlockNum,
    tapos_block_prefix: () => transaction.refBlockPrefix,
    transaction_size: () => transaction.packed.length,
    read_transaction: (pointer: number, size: number) =>
      putPart(machine.bytes(pointer, size), transaction.packed),
    get_action(type: number, index: number, pointer: number, size: number) {
      const list = [transaction.contextFreeActions, transaction.actions][type]
      if (!list) throw new NodeFault('action_not_found_exception', 'action is not found')
      if (!list[index]) return -1
      return putWhole(machine.bytes(pointer, size), encode('action', writeAction, list[index]))
    },
    get_context_free_data() {
      throw new NodeFault('unaccessible_api', 'this API may only be called from context_free apply')
    },
  }
}
