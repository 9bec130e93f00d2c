import { isRecord } from '@abi2ts/text'
import type { Key, Tokens, Writer } from '../codec/index.ts'
import { nameFromBigInt } from '../values/names.ts'
import { type LibraryVariant, libraryType, plainValue } from './library.ts'
import { numberFromText } from './number-text.ts'

/** As in `ContractRules`. `null` is the rule of a type that no value has. */
export type ValueRule = string | null | readonly [item: ValueRule, length?: number] | RuleTable

export interface RuleTable {
  readonly [name: string]: ValueRule
}

/** The value of `N_Rules`. */
export interface ExactRules {
  tokens: Tokens
  /** A `RuleTable`, to which the compiler would refuse a field called `toString`. */
  types: object
}

const EXTENDED_ASSET: RuleTable = { quantity: 'asset', contract: 'name' }

/** Types that take each other's values, as far as the codec's check lets them. */
const FAMILIES = [
  /int\d+$/,
  /^float(?:32|64)$/,
  /^time_point|^block_timestamp/,
  /^bytes$|^checksum|^block_id/,
]

/**
 * The value with plain data in place of libraries' values and classes' instances. A part that has neither is not
 * copied, and one of the wrong shape is left for the check. `writer` keeps the path and limits the depth.
 */
export function plainData(
  writer: Writer,
  value: unknown,
  key: Key,
  rule: ValueRule,
  types: RuleTable,
): unknown {
  if (typeof value === 'string' && typeof rule === 'string') return numberFromText(value, rule)
  if (typeof value !== 'object' || value === null || rule === null) return value
  if (typeof rule === 'string') {
    if (Object.hasOwn(types, rule)) return plainData(writer, value, key, types[rule]!, types)
    return rule === 'extended_asset'
      ? plainData(writer, value, key, EXTENDED_ASSET, types)
      : plainBuiltin(writer, value, key, rule)
  }
  writer.enter(key)
  const plain = Array.isArray(rule)
    ? plainItems(writer, value, rule[0], types)
    : plainParts(writer, value, rule as RuleTable, types)
  writer.leave()
  return plain
}

function plainBuiltin(writer: Writer, value: unknown, key: Key, builtin: string): unknown {
  const type = libraryType(value)
  if (!type) return value
  const plain = plainValue(value)
  if (builtin === 'name' && type === 'uint64') return nameFromBigInt(BigInt(plain as bigint))
  // The text of a `Name` may be that of a number, and the hex of `Bytes` that of a name.
  if (type === builtin || FAMILIES.some((family) => family.test(type) && family.test(builtin))) return plain
  throw writer.error(key, `expected ${builtin}, got a library's ${type}`)
}

function plainItems(writer: Writer, value: object, rule: ValueRule, types: RuleTable): unknown {
  if (!Array.isArray(value)) return value
  const items = value.map((item, position) => plainData(writer, item, position, rule, types))
  return items.some((item, position) => !Object.is(item, value[position])) ? items : value
}

/** The member of a variant, or the fields of a struct. */
function plainParts(writer: Writer, value: object, rules: RuleTable, types: RuleTable): unknown {
  if (isVariant(value)) return plainParts(writer, [value.variantName, value.value], rules, types)
  if (isRecord(value)) return plainFields(writer, value, rules, types)
  const [tag, member] = value as [string, unknown]
  if ((value as unknown[]).length !== 2 || !Object.hasOwn(rules, tag)) return value
  const plain = plainData(writer, member, undefined, rules[tag]!, types)
  return Object.is(plain, member) ? value : [tag, plain]
}

function isVariant(value: object): value is LibraryVariant {
  return classHas(value, 'abiVariant')
}

function classHas(value: object, member: string): boolean {
  return member in Object(Object.getPrototypeOf(value)?.constructor)
}

function plainFields(
  writer: Writer,
  value: Record<string, unknown>,
  rules: RuleTable,
  types: RuleTable,
): unknown {
  // An instance may keep its fields in getters, which JSON would lose.
  const isInstance = Object.getPrototypeOf(value) !== Object.prototype
  const changes: [string, unknown][] = []
  for (const name of Object.keys(rules)) {
    if (name in Object.prototype && !Object.hasOwn(value, name)) continue
    const given = value[name]
    const plain = plainData(writer, given, name, rules[name]!, types)
    if (isInstance ? given !== undefined : !Object.is(plain, given)) changes.push([name, plain])
  }
  if (!isInstance && changes.length === 0) return value
  // A library's struct may hold more than its fields, as an `Action` does an ABI, and `null` for an absent extension.
  if (classHas(value, 'abiFields')) return Object.fromEntries(changes.filter(([, plain]) => plain !== null))
  return { ...value, ...Object.fromEntries(changes) }
}
