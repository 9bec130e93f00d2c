import { decode, readUint128 } from '@abi2ts/runtime/codec'
import type { HostFunctions } from '../emulator/machine.ts'
import { bitsOfDouble, converted, DOUBLE, EXTENDED, partsOf, QUAD } from '../float/formats.ts'
import { scientific } from '../float/scientific.ts'
import { nameOfValue } from '../node/names.ts'
import type { Node } from '../node/node.ts'

/**
 * The printing functions that the emulator gets wrong: for a `long double`, it even prints the pointer. Leap 5.0.3,
 * webassembly/console.cpp, has the numbers of digits, and cuts a `long double` to x86's 80 bits first.
 */
export function printFunctions({ blockchain, machine }: Node): HostFunctions {
  const print = (text: string): void => {
    blockchain.console += text
  }

  return {
    // With a length of zero, the emulator would print up to the next zero byte.
    prints_l: (pointer: number, size: number) => size && machine.functions.prints_l!(pointer, size),
    printn: (name: bigint) => print(nameOfValue(name)),
    printsf: (value: number) => print(scientific(partsOf(DOUBLE, bitsOfDouble(value)), 6)),
    printdf: (value: number) => print(scientific(partsOf(DOUBLE, bitsOfDouble(value)), 15)),
    printqf(pointer: number) {
      const bits = decode('long double', readUint128, machine.bytes(pointer, 16))
      print(scientific(partsOf(EXTENDED, converted(QUAD, EXTENDED, bits)), 18))
    },
  }
}
