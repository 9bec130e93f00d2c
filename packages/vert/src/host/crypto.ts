import { pow } from '@noble/curves/abstract/modular.js'
import { bytesToNumberBE, equalBytes, numberToBytesBE } from '@noble/curves/utils.js'
import { ripemd160, sha1 } from '@noble/hashes/legacy.js'
import { sha256, sha512 } from '@noble/hashes/sha2.js'
import { keccak_256, sha3_256 } from '@noble/hashes/sha3.js'
import type { HostFunctions, Machine } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'
import { putPart, separateSpans } from './memory.ts'

const HASHES = { sha1, sha256, sha512, ripemd160 }

const [SUCCESS, FAILURE] = [0, -1]

const ceilLog2 = (size: number): number => (size <= 1 ? 0 : 32 - Math.clz32(size - 1))

/** Leap 5.0.3, webassembly/crypto.cpp: a producer refuses a `mod_exp` whose operands would take it too long. */
function checkEffort(exponentSize: number, otherSize: number): void {
  const refusal = (why: string): NodeFault =>
    new NodeFault('subjective_block_production_exception', `mod_exp restriction: ${why}`)
  if (exponentSize > otherSize)
    throw refusal('exponent bit size cannot exceed bit size of either base or modulus')
  if (5 * ceilLog2(exponentSize) + 8 * ceilLog2(otherSize) > 106)
    throw refusal('bit size too large for input arguments')
}

/**
 * The hashes and the cryptographic primitives. The emulator's `mod_exp` takes every modulus to be 32 bytes long, and
 * its other functions check no sizes.
 */
export function cryptoFunctions(machine: Machine): HostFunctions {
  /** Whether the inputs have exactly these sizes, and the output after them has at least `room` bytes. */
  const fits = (pairs: number[], sizes: number[], room: number): boolean =>
    separateSpans(machine, pairs).every(({ length }, i) =>
      i < sizes.length ? length === sizes[i] : length >= room,
    )

  const functions: HostFunctions = {
    sha3(data: number, size: number, hash: number, hashSize: number, keccak: number) {
      const [input, room] = separateSpans(machine, [data, size, hash, hashSize])
      putPart(room!, (keccak === 1 ? keccak_256 : sha3_256)(input!))
    },
    mod_exp(...pairs: number[]) {
      const [base, exponent, modulus, room] = separateSpans(machine, pairs)
      const size = modulus!.length
      checkEffort(exponent!.length, Math.max(base!.length, size))
      if (size === 0 || room!.length < size) return FAILURE
      const divisor = bytesToNumberBE(modulus!)
      const result =
        divisor > 1n ? pow(bytesToNumberBE(base!) % divisor, bytesToNumberBE(exponent!), divisor) : 0n
      room!.set(numberToBytesBE(result, size))
      return SUCCESS
    },
    alt_bn128_add: (...pairs: number[]) =>
      fits(pairs, [64, 64], 64) ? machine.functions.alt_bn128_add!(...pairs) : FAILURE,
    alt_bn128_mul: (...pairs: number[]) =>
      fits(pairs, [64, 32], 64) ? machine.functions.alt_bn128_mul!(...pairs) : FAILURE,
    blake2_f(rounds: number, ...rest: number[]) {
      const [inputs, [final, ...output]] = [rest.slice(0, 8), rest.slice(8)]
      if (!fits([...inputs, ...output], [64, 128, 8, 8], 64)) return FAILURE
      machine.functions.blake2_f!(rounds >>> 0, ...inputs, final === 1, ...output)
      return SUCCESS
    },
  }
  for (const [name, hash] of Object.entries(HASHES)) {
    functions[name] = (data: number, size: number, result: number) =>
      machine.bytes(result, hash.outputLen).set(hash(machine.bytes(data, size)))
    functions[`assert_${name}`] = (data: number, size: number, expected: number) => {
      if (!equalBytes(hash(machine.bytes(data, size)), machine.bytes(expected, hash.outputLen)))
        throw new NodeFault('crypto_api_exception', 'hash mismatch')
    }
  }
  return functions
}
