import { existingAccount } from '../node/admit.ts'
import { messageOf, NodeFault } from '../node/fault.ts'
import { valueOfName } from '../node/names.ts'
import type { RunContext } from '../node/run.ts'
import { actionFunctions } from './actions.ts'
import { int128Functions } from './int128.ts'
import { EXIT, systemFunctions } from './system.ts'
import { checkRam, type RamDeltas, writeFunctions } from './writes.ts'

/** Runs the receiver's code, if it has any. Whatever goes wrong comes out as a `NodeFault`. */
export function applyRun(context: RunContext): void {
  const { node, run } = context
  const { blockchain, machine } = node
  const { account, name, data } = run.action
  const printed = blockchain.console.length
  try {
    const receiver = existingAccount(blockchain, run.receiver, 'notified account')
    if (!receiver.wasm) return
    const ram: RamDeltas = new Map()
    const names = [run.receiver, account, name].map((text) => valueOfName(text))
    try {
      machine.apply(receiver, data, names, {
        ...actionFunctions(context),
        ...systemFunctions(context),
        ...writeFunctions(context, ram),
        ...int128Functions((pointer) => machine.bytes(pointer, 16)),
      })
    } catch (error) {
      if (error !== EXIT) throw error
    }
    checkRam(run, ram)
    run.console = blockchain.console.slice(printed)
  } catch (cause) {
    const fault =
      cause instanceof NodeFault ? cause : new NodeFault('wasm_execution_error', messageOf(cause), { cause })
    fault.place = `${account}::${name}${run.receiver === account ? '' : `, notified to ${run.receiver}`}`
    throw fault
  }
}
