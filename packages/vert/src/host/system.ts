import { prunedText } from '../abi/node-text.ts'
import type { HostFunctions, Machine } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'

/** `eosio_exit` throws this to leave the contract's code. The run has succeeded. */
export const EXIT: unique symbol = Symbol('eosio_exit')

/** Leap 5.0.3, webassembly/cf_system.cpp: a contract may not use the error codes from this one up. */
const RESERVED_CODES = 10n ** 19n

/** The same file cuts an assertion's message to this many bytes. */
const MAX_MESSAGE = 1024

/** The host functions that end a run. */
export function systemFunctions(machine: Machine): HostFunctions {
  function failure(pointer: number, size: number): NodeFault {
    const message = prunedText(machine.bytes(pointer, size).subarray(0, MAX_MESSAGE))
    return new NodeFault('eosio_assert_message_exception', `assertion failure with message: ${message}`)
  }

  return {
    eosio_assert(holds: number, pointer: number) {
      if (!holds) throw failure(pointer, machine.bytes(pointer).indexOf(0))
    },
    eosio_assert_message(holds: number, pointer: number, size: number) {
      if (!holds) throw failure(pointer, size)
    },
    eosio_assert_code(holds: number, signed: bigint) {
      if (holds) return
      const code = BigInt.asUintN(64, signed)
      throw code < RESERVED_CODES
        ? new NodeFault('eosio_assert_code_exception', `assertion failure with error code: ${code}`)
        : new NodeFault(
            'restricted_error_code_exception',
            `eosio_assert_code called with reserved error code: ${code}`,
          )
    },
    eosio_exit() {
      throw EXIT
    },
    abort() {
      throw new NodeFault('abort_called', 'abort() called')
    },
  }
}
