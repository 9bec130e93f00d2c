import { loadCode } from '../code/load.ts'
import { existingAccount } from '../node/admit.ts'
import { isPrivileged } from '../node/authority.ts'
import { valueOfName } from '../node/names.ts'
import { wasmLimitsOf } from '../node/parameters.ts'
import type { RunContext } from '../node/run.ts'
import { faultOf } from './failures.ts'
import { importsOf } from './imports.ts'
import { EXIT } from './system.ts'
import { checkRam } from './writes.ts'

/** Runs the receiver's code, if it has any. Every failure is thrown as a `NodeFault` that names the action. */
export function applyRun(context: RunContext): void {
  const { node, run } = context
  const { blockchain, machine } = node
  const { account, name, data } = run.action
  const printed = blockchain.console.length
  try {
    // Leap 5.0.3, apply_context.cpp (`exec_one`): a node does not check that a notified account exists. Its database
    // throws.
    const receiver = existingAccount(blockchain, run.receiver, 'notified account', 'std_exception')
    if (!receiver.wasm) return
    run.isPrivileged = isPrivileged(node, run.receiver)
    const code = loadCode(receiver.wasm, wasmLimitsOf(node).max_pages)
    const names = [run.receiver, account, name].map((text) => valueOfName(text))
    try {
      machine.apply(receiver, code, importsOf(context, code.imports), data, names)
    } catch (error) {
      if (error !== EXIT) throw error
    }
    checkRam(run)
    run.console = blockchain.console.slice(printed)
  } catch (cause) {
    const fault = faultOf(cause)
    fault.place = `${account}::${name}${run.receiver === account ? '' : `, notified to ${run.receiver}`}`
    throw fault
  }
}
