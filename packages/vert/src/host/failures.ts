// Gives whatever a run throws the error code that a node reports for the same cause.
import { CodecError } from '@abi2ts/runtime/errors'
import { type FaultName, messageOf, NodeFault } from '../node/fault.ts'

/**
 * The emulator throws plain errors, which only their text tells apart (@proton/vert 0.3.24, iterator-cache.ts and
 * vm.ts). The exceptions are those of Leap 5.0.3, apply_context.hpp, as is the wording where a row has one.
 */
const EMULATOR_ERRORS: readonly [text: RegExp, name: FaultName, wording?: string][] = [
  [/^(?:invalid iterator|iterator out of range|not a valid end iterator)$/, 'invalid_table_iterator'],
  [/^deference of end iterator$/, 'table_operation_not_permitted', 'dereference of end iterator'],
  // This is the emulator's only assertion without a message.
  [/^$/, 'table_operation_not_permitted', 'dereference of deleted object'],
  [/^db access violation$/, 'table_access_violation'],
  [/^must specify a valid account to pay/, 'invalid_table_payer'],
  // A node does not check this. Its database throws.
  [/^key uniqueness violation$/, 'std_exception'],
  [/ is missing for get_account_creation_time$/, 'action_validate_exception'],
]

export function faultOf(cause: unknown): NodeFault {
  if (cause instanceof NodeFault) return cause
  const message = messageOf(cause)
  // A host function was given packed data, such as an inline action, and could not read it to its end.
  if (cause instanceof CodecError) return new NodeFault('out_of_range_exception', message, { cause })
  const [, name = 'wasm_execution_error', wording = message] =
    EMULATOR_ERRORS.find(([text]) => text.test(message)) ?? []
  return new NodeFault(name, wording, { cause })
}
