import { encode, writeUint128 } from '@abi2ts/runtime/codec'
import type { HostFunctions } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'

/** Returns the 16 bytes of memory that a result is written to. */
export type Place = (pointer: number) => Uint8Array

export const signed = (low: bigint, high: bigint): bigint => (high << 64n) | BigInt.asUintN(64, low)

export const unsigned = (low: bigint, high: bigint): bigint => BigInt.asUintN(128, signed(low, high))

export function put128(room: Uint8Array, value: bigint): void {
  room.set(encode('int128', writeUint128, BigInt.asUintN(128, value)))
}

/**
 * The 128-bit arithmetic that C++ contracts import. The emulator divides signed numbers as if they were unsigned,
 * and lacks the shifts.
 */
export function int128Functions(place: Place): HostFunctions {
  const dividing =
    (join: typeof signed, operate: (a: bigint, b: bigint) => bigint) =>
    (pointer: number, aLow: bigint, aHigh: bigint, bLow: bigint, bHigh: bigint): void => {
      if (!bLow && !bHigh) throw new NodeFault('arithmetic_exception', 'divide by zero')
      put128(place(pointer), operate(join(aLow, aHigh), join(bLow, bHigh)))
    }
  const shifting =
    (join: typeof signed, operate: (value: bigint, bits: bigint) => bigint) =>
    (pointer: number, low: bigint, high: bigint, bits: number): void =>
      put128(place(pointer), operate(join(low, high), BigInt(Math.min(bits >>> 0, 128))))

  return {
    __divti3: dividing(signed, (a, b) => a / b),
    __udivti3: dividing(unsigned, (a, b) => a / b),
    __modti3: dividing(signed, (a, b) => a % b),
    __umodti3: dividing(unsigned, (a, b) => a % b),
    __ashlti3: shifting(signed, (value, bits) => value << bits),
    __lshlti3: shifting(signed, (value, bits) => value << bits),
    __ashrti3: shifting(signed, (value, bits) => value >> bits),
    __lshrti3: shifting(unsigned, (value, bits) => value >> bits),
  }
}
