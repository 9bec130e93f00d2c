import { decodeUtf8 } from '@abi2ts/runtime/codec'
import type { HostFunctions, Machine } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'

/** Thrown to end a run that has succeeded. */
export const EXIT: unique symbol = Symbol('eosio_exit')

/** Nodes keep the error codes from here up for themselves. */
const RESERVED_CODES = 10n ** 19n

/** Nodes cut an assertion's message to this many bytes. */
const MAX_MESSAGE = 1024

/** The host functions that end a run. */
export function systemFunctions(machine: Machine): HostFunctions {
  function failure(pointer: number, size: number): NodeFault {
    const message = decodeUtf8(machine.bytes(pointer, size), 0, Math.min(size, MAX_MESSAGE))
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
