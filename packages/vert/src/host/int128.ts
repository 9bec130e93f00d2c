import { encode, writeUint128 } from '@abi2ts/runtime/codec'
import type { HostFunctions } from '../emulator/machine.ts'

const join = (low: bigint, high: bigint): bigint => (high << 64n) | BigInt.asUintN(64, low)

/**
 * The 128-bit arithmetic that C++ contracts import. The emulator divides signed numbers as if they were unsigned,
 * and lacks the shifts. `place` gives the 16 bytes that a result goes to.
 */
export function int128Functions(place: (pointer: number) => Uint8Array): HostFunctions {
  const put = (pointer: number, value: bigint): void =>
    place(pointer).set(encode('int128', writeUint128, BigInt.asUintN(128, value)))
  const dividing =
    (operate: (a: bigint, b: bigint) => bigint) =>
    (pointer: number, aLow: bigint, aHigh: bigint, bLow: bigint, bHigh: bigint): void =>
      put(pointer, operate(join(aLow, aHigh), join(bLow, bHigh)))
  const shifting =
    (operate: (value: bigint, bits: bigint) => bigint) =>
    (pointer: number, low: bigint, high: bigint, bits: number): void =>
      put(pointer, operate(join(low, high), BigInt(Math.min(bits >>> 0, 128))))

  return {
    __divti3: dividing((a, b) => a / b),
    __modti3: dividing((a, b) => a % b),
    __ashlti3: shifting((value, bits) => value << bits),
    __lshlti3: shifting((value, bits) => value << bits),
    __ashrti3: shifting((value, bits) => value >> bits),
    __lshrti3: shifting((value, bits) => BigInt.asUintN(128, value) >> bits),
  }
}
