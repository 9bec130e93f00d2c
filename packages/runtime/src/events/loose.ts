import { describeValue, isRecord } from '@abi2ts/text'
import { isName, toBytes } from '../codec/index.ts'
import { Abi2tsError } from '../errors/index.ts'

// Readers of state history hand over plain JSON, or a client library's classes. These take both.

/** JSON of a shape that is still to be found out. */
// biome-ignore lint/suspicious/noExplicitAny: each use checks what it finds
export type Loose = Record<string, any>

/** The value of a variant's `[tag, value]` pair, or anything else as it is. */
export function untagged(value: unknown): unknown {
  return Array.isArray(value) && value.length === 2 && typeof value[0] === 'string' ? value[1] : value
}

export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (value === undefined || value === null) return undefined
  // JSON can hold what `String` throws on.
  return typeof value.toString === 'function' && !Array.isArray(value) ? String(value) : describeValue(value)
}

export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'number') return value
  return value === undefined || value === null ? undefined : Number(textOf(value))
}

/** Hex text or bytes, or `undefined` for a value that is not packed. */
export function packedOf(value: unknown): string | Uint8Array | undefined {
  if (typeof value === 'string') return value
  // WharfKit's `Bytes` keeps them in `array`.
  return (
    toBytes(value) ?? (isRecord(value) && typeof value.array === 'object' ? toBytes(value.array) : undefined)
  )
}

/** A mistyped account would match nothing, which looks like a quiet day. */
export function checkedAccount(option: string, account: unknown): string {
  if (isName(account) && account !== '') return account
  throw new Abi2tsError(`${option}: expected an account name, got ${describeValue(account)}`)
}
