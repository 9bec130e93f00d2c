// Refuses the secondary keys that a node refuses and the emulator takes: NaN (Leap 5.0.3, preconditions.hpp), and a
// 256-bit key of the wrong length.
import type { HostFunctions, Machine } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'

/** For each kind of index function, the position of the argument that points to the key. */
const KEY_ARGUMENTS = {
  store: 4,
  update: 2,
  find_secondary: 3,
  find_primary: 3,
  lowerbound: 3,
  upperbound: 3,
}

/** Returns the emulator's index functions that take a key, each wrapped in a node's check of that key. */
export function keyFunctions(machine: Machine): HostFunctions {
  function checkDouble(pointer: number): void {
    const { buffer, byteOffset } = machine.bytes(pointer, 8)
    if (Number.isNaN(new DataView(buffer).getFloat64(byteOffset, true)))
      throw new NodeFault('transaction_exception', 'NaN is not an allowed value for a secondary key')
  }

  const functions: HostFunctions = {}
  for (const [verb, at] of Object.entries(KEY_ARGUMENTS)) {
    const guard = (name: string, check: (pointer: number, words: number) => void): void => {
      functions[name] = (...args) => {
        check(args[at], args[at + 1])
        return machine.functions[name]!(...args)
      }
    }
    guard(`db_idx256_${verb}`, checkWords)
    // `find_primary` only writes a key to that address, so what lies there beforehand does not matter.
    if (verb !== 'find_primary') guard(`db_idx_double_${verb}`, checkDouble)
  }
  return functions
}

function checkWords(_pointer: number, words: number): void {
  if (words === 2) return
  throw new NodeFault(
    'db_api_exception',
    `invalid size of secondary key array for idx256: given ${words} words of 128 bits, expected 2`,
  )
}
