import { ASSET, NAME, NAME_RULE, SYMBOL, SYMBOL_CODE, TIME, type Tokens } from '../codec/index.ts'
import type { IntegerName, LeafName } from '../layout/index.ts'

export type JsonSchema = Record<string, unknown>

const SAFE = 9_007_199_254_740_991

/** The largest number that does not round to infinity as a float32. */
const MAX_FLOAT32 = 3.4028235677973362e38

const BASE58 = '[1-9A-HJ-NP-Za-km-z]+'

function text(pattern: RegExp | string, description: string, example?: string): JsonSchema {
  const source = typeof pattern === 'string' ? `^${pattern}$` : pattern.source
  return {
    type: 'string',
    pattern: source,
    description,
    ...(example !== undefined && { examples: [example] }),
  }
}

function hex(bytes: number, prefix = ''): JsonSchema {
  return text(`${prefix}[0-9a-fA-F]{${2 * bytes}}`, `${bytes} bytes as hex`, '00'.repeat(bytes))
}

function integer(bits: number, isSigned: boolean): JsonSchema {
  const size = 1n << BigInt(isSigned ? bits - 1 : bits)
  const [min, max] = [isSigned ? -size : 0n, size - 1n]
  const number = {
    type: 'integer',
    minimum: Math.max(Number(min), -SAFE),
    maximum: Math.min(Number(max), SAFE),
  }
  if (bits <= 32) return number
  const digits = `0*\\d{1,${`${max}`.length}}`
  const decimal = { type: 'string', pattern: isSigned ? `^-?${digits}$` : `^(?:${digits}|-0+)$` }
  return {
    anyOf: [number, decimal],
    description: `An integer from ${min} to ${max}; as decimal text from 2^53 up`,
  }
}

function token(type: 'asset' | 'symbol', tokens: Tokens): JsonSchema {
  const known = Object.entries(tokens)
  const spell = ([code, decimals]: [string, number]): string =>
    type === 'symbol' ? `${decimals},${code}` : `1${decimals ? '.' : ''}${'0'.repeat(decimals)} ${code}`
  const spellings = known.length > 0 ? known.map(spell) : [spell(['XPR', 4])]
  const description =
    type === 'symbol' ? 'Decimals and a symbol code' : "An amount with all of its token's decimals"
  return text(
    type === 'symbol' ? SYMBOL : ASSET,
    `${description}, such as ${spellings.join(' or ')}`,
    spellings[0],
  )
}

/**
 * The JSON Schema of a builtin's input. It is as strict as JSON Schema allows, and never refuses a value that the
 * codec takes.
 */
export function leafSchema(name: string, tokens: Tokens): JsonSchema {
  const [, unsigned, bits] = /^(?:var(?=u?int32))?(u?)int(8|16|32|64|128|256|512)$/.exec(name) ?? []
  if (bits) return integer(+bits, !unsigned)
  const other = name as Exclude<LeafName, IntegerName>
  switch (other) {
    case 'bool':
      return { type: 'boolean' }
    case 'string':
      return { type: 'string' }
    case 'float32':
      return { type: 'number', minimum: -MAX_FLOAT32, maximum: MAX_FLOAT32 }
    case 'float64':
      return { type: 'number' }
    case 'float128':
    case 'float256':
      return hex(+name.slice(5) / 8, '(?:0x)?')
    case 'checksum160':
    case 'checksum256':
    case 'checksum512':
      return hex(+name.slice(8) / 8)
    case 'bytes':
      return text('(?:[0-9a-fA-F]{2})*', 'Bytes as hex', '00ff')
    case 'bitset':
      return text('[01]*', 'Bits, the highest first', '101')
    case 'name':
      return text(NAME, `A name: ${NAME_RULE}`, 'alice')
    case 'symbol_code':
      return text(SYMBOL_CODE, 'A symbol code of up to 7 capital letters', 'XPR')
    case 'asset':
    case 'symbol':
      return token(other, tokens)
    case 'time_point':
      return text(TIME, 'A UTC time', '2024-01-02T03:04:05.000')
    case 'time_point_sec':
      return text(TIME, 'A UTC time: a whole second from 1970 to 2106', '2024-01-02T03:04:05')
    case 'block_timestamp_type':
      return text(TIME, 'A UTC time: a whole or half second from 2000 to 2068', '2024-01-02T03:04:05.500')
    // The examples are all zeros, so that nobody takes one for a key to use.
    case 'public_key':
      return text(`(?:PUB_(?:K1|R1|WA)_|EOS)${BASE58}`, 'A public key', `PUB_K1_${'1'.repeat(33)}49Mr2R`)
    case 'signature':
      return text(`SIG_(?:K1|R1|WA)_${BASE58}`, 'A signature', `SIG_K1_${'1'.repeat(65)}6uk5ne`)
    default:
      // The compiler stops here if a builtin has no case. Any other name is that of a type which the ABI lacks.
      other satisfies never
      return { not: {}, description: 'The ABI does not say what this type is' }
  }
}
