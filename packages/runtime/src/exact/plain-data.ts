import { isRecord } from '@abi2ts/text'
import type { Key, Tokens, Writer } from '../codec/index.ts'
import { nameFromBigInt } from '../values/names.ts'
import { type LibraryVariant, libraryType, plainValue } from './library.ts'
import { numberFromText } from './number-text.ts'

/**
 * The ABI type of a value: the name of a builtin or of a named type, an array's item and length, or the rules of a
 * struct's fields or a variant's members. It is `null` for a type that can have no value, such as an unknown one.
 */
export type ValueRule = string | null | readonly [item: ValueRule, length?: number] | RuleTable

export interface RuleTable {
  readonly [name: string]: ValueRule
}

/** A contract's tokens and types, as its exact builders read them when they run. Only generated code uses it. */
export interface ExactRules {
  tokens: Tokens
  /** This is a `RuleTable`. Under that type, the compiler would refuse a struct with a field called `toString`. */
  types: object
}

const EXTENDED_ASSET: RuleTable = { quantity: 'asset', contract: 'name' }

/** A library's value may stand for another builtin of its family, such as a `UInt8` for a `uint64`, if it fits. */
const FAMILIES = [
  /int\d+$/,
  /^float(?:32|64)$/,
  /^time_point|^block_timestamp/,
  /^bytes$|^checksum|^block_id/,
]

/**
 * Replaces each library's value, class instance and decimal text inside `value` with plain data. A part that needs no
 * change is not copied. A part of the wrong shape is left as it is, for the codec to refuse. Nothing is written to
 * `writer`, which only tracks the path for errors and limits the depth.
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
  // The codec sees only text, and could not tell the `Name` '123' from a number. So the types are compared here.
  if (type === builtin || FAMILIES.some((family) => family.test(type) && family.test(builtin))) return plain
  throw writer.error(key, `expected ${builtin}, got a library's ${type}`)
}

function plainItems(writer: Writer, value: object, rule: ValueRule, types: RuleTable): unknown {
  if (!Array.isArray(value)) return value
  const items = value.map((item, position) => plainData(writer, item, position, rule, types))
  return items.some((item, position) => !Object.is(item, value[position])) ? items : value
}

/** Converts the member of a variant, or the fields of a struct. */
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
  // Only the fields of a library's struct are kept, since it may hold more: WharfKit's `Action` also holds an ABI.
  // It has `null` for an absent extension, where a key must be left out.
  if (classHas(value, 'abiFields')) return Object.fromEntries(changes.filter(([, plain]) => plain !== null))
  return { ...value, ...Object.fromEntries(changes) }
}
