import { decodeUtf8 } from '@abi2ts/runtime/codec'
import type { HostFunctions } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue } from '../node/names.ts'
import type { RunContext } from '../node/run.ts'

/** Thrown to end a run that has succeeded. */
export const EXIT: unique symbol = Symbol('eosio_exit')

/** Nodes keep the error codes from here up for themselves. */
const RESERVED_CODES = 10n ** 19n

/** The host functions that end a run, and the printing ones that the emulator gets wrong. */
export function systemFunctions({ node: { blockchain, machine } }: RunContext): HostFunctions {
  const text = (pointer: number, size: number): string => decodeUtf8(machine.bytes(pointer, size), 0, size)
  const failure = (message: string): NodeFault =>
    new NodeFault('eosio_assert_message_exception', `assertion failure with message: ${message}`)

  return {
    eosio_assert(holds: number, pointer: number) {
      if (!holds) throw failure(text(pointer, machine.bytes(pointer).indexOf(0)))
    },
    eosio_assert_message(holds: number, pointer: number, size: number) {
      if (!holds) throw failure(text(pointer, size))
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

    // The emulator takes a length of zero for text that ends in a zero byte.
    prints_l: (pointer: number, size: number) => size && machine.functions.prints_l!(pointer, size),
    printn(name: bigint) {
      blockchain.console += nameOfValue(name)
    },
  }
}
