// How a node reads scopes and bounds, and how it writes `next_key`.
import { isName, writeSymbol, writeSymbolCode } from '@abi2ts/runtime/codec'
import { quote } from '@abi2ts/text'
import { floatText } from '../abi/node-text.ts'
import type { IndexKey } from '../emulator/ranges.ts'
import { type IndexName, MAX_UINT64 } from '../emulator/store.ts'
import { bitsOfDouble } from '../float/formats.ts'
import { type FaultName, NodeFault } from '../node/fault.ts'
import { valueOfName } from '../node/names.ts'

export interface KeyType {
  index: IndexName
  /** Reads a bound. `what` is the parameter's name, for the error message. */
  parse(text: string, what: string): IndexKey
  print(key: IndexKey): string
}

/** The lowest and the highest key of each kind of index. */
export const EXTREMES: Record<IndexName, readonly [IndexKey, IndexKey]> = {
  idx64: [0n, MAX_UINT64],
  idx128: [0n, 2n ** 128n - 1n],
  idx256: [0n, 2n ** 256n - 1n],
  idxDouble: [-Infinity, Infinity],
}

/** A node passes on the exception of the parser that failed, so the error code depends on the key's type. */
function unreadable(fault: FaultName, text: string, what: string, expected: string): NodeFault {
  return new NodeFault(fault, `Could not convert ${what} string ${quote(text)} to ${expected}`)
}

/**
 * Leap 5.0.3, chain_plugin.cpp (`convert_to_type`): the text is tried as a decimal number, a name, a symbol and a
 * symbol code, in that order. So the account `12345` is read as a number. A negative number wraps around.
 */
export function parse64(text: string, what: string): bigint {
  const digits = /^[+-]?(\d+)$/.exec(text)?.[1]
  if (digits && BigInt(digits) <= MAX_UINT64) return BigInt.asUintN(64, BigInt(text))
  if (isName(text.trim())) return valueOfName(text.trim())
  try {
    return valueOfName(text, text.includes(',') ? writeSymbol : writeSymbolCode)
  } catch {
    throw unreadable('chain_type_exception', text, what, 'a uint64, a name, a symbol or a symbol code')
  }
}

function parseName(text: string, what: string): bigint {
  if (isName(text)) return valueOfName(text)
  throw new NodeFault('name_type_exception', `${what}: ${quote(text)} is not a name`)
}

function parseWide(bits: number): KeyType['parse'] {
  return (text, what) => {
    if (/^(?:\d+|0x[\da-f]+)$/i.test(text) && BigInt(text) >> BigInt(bits) === 0n) return BigInt(text)
    throw unreadable('std_exception', text, what, `a uint${bits}`)
  }
}

function parseFloat64(text: string, what: string): number {
  if (/^[+-]?nan$/i.test(text))
    throw unreadable('contract_table_query_exception', text, what, 'a key, which may not be NaN')
  const value = Number(text.replace(/inf(?:inity)?$/i, 'Infinity'))
  if (Number.isNaN(value) || /[\sxob]/i.test(text))
    throw unreadable('parse_error_exception', text, what, 'a float')
  return value
}

const hex256 = (key: IndexKey): string => key.toString(16).padStart(64, '0')

/**
 * The key type for a hash of this many hex digits. Leap 5.0.3, chain_plugin.hpp (`keytype_converter`): a hash that is
 * shorter than 256 bits fills the high end of the key.
 */
function hash(digits: number): KeyType {
  return {
    index: 'idx256',
    parse(text, what) {
      if (text.length % 2) throw unreadable('assert_exception', text, what, 'bytes: its length is odd')
      if (/[^\da-f]/i.test(text)) throw unreadable('exception', text, what, 'bytes: it is not hex')
      // Leap 5.0.3, libfc's sha256.cpp (`from_variant`): a short bound is padded with zeros, and a long one is cut.
      return BigInt(`0x${text.slice(0, digits).padEnd(64, '0')}`)
    },
    print: (key) => hex256(key).slice(0, digits),
  }
}

export function keyTypeOf(name: string, isHex: boolean): KeyType {
  switch (name) {
    case 'i64':
      return { index: 'idx64', parse: parse64, print: String }
    case 'name':
      return { index: 'idx64', parse: parseName, print: String }
    case 'i128':
      return { index: 'idx128', parse: parseWide(128), print: String }
    case 'i256':
      return isHex ? hash(64) : { index: 'idx256', parse: parseWide(256), print: (key) => `0x${hex256(key)}` }
    case 'sha256':
      return hash(64)
    case 'ripemd160':
      return hash(40)
    case 'float64':
      return { index: 'idxDouble', parse: parseFloat64, print: (key) => floatText(bitsOfDouble(Number(key))) }
    case 'float128':
      throw new NodeFault('not_emulated', '@proton/vert has no float128 indexes')
    case '':
      throw new NodeFault('contract_table_query_exception', 'key type required for non-primary index')
    default:
      throw new NodeFault('contract_table_query_exception', `Unsupported secondary index type: ${name}`)
  }
}
