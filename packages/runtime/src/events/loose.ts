import { describeValue, isRecord } from '@abi2ts/text'
import { isName, toBytes } from '../codec/index.ts'
import { Abi2tsError } from '../errors/index.ts'

// A source may be plain JSON, or it may hold a client library's classes, such as WharfKit's `Name`, `UInt64` and
// `Bytes`. The functions here read a value in either form.

/** An object from a source, whose shape is not known yet. */
// biome-ignore lint/suspicious/noExplicitAny: each use checks what it finds
export type Loose = Record<string, any>

/** Gives the value in a variant's `[tag, value]` pair. Anything else is given back as it is. */
export function untagged(value: unknown): unknown {
  return Array.isArray(value) && value.length === 2 && typeof value[0] === 'string' ? value[1] : value
}

export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (value === undefined || value === null) return undefined
  // `String` throws on JSON such as `{ "toString": 1 }`, and on an array that holds such an object.
  return typeof value.toString === 'function' && !Array.isArray(value) ? String(value) : describeValue(value)
}

export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value)
  return value === undefined || value === null ? undefined : Number(textOf(value))
}

/** Gives packed data as hex text or bytes, or `undefined` for a value that is not packed. */
export function packedOf(value: unknown): string | Uint8Array | undefined {
  if (typeof value === 'string') return value
  // WharfKit's `Bytes` keeps its bytes in `array`.
  return (
    toBytes(value) ?? (isRecord(value) && typeof value.array === 'object' ? toBytes(value.array) : undefined)
  )
}

/** Refuses an option that is not an account name. It would match nothing, and the program would never see an event. */
export function checkedAccount(option: string, account: unknown): string {
  if (isName(account) && account !== '') return account
  throw new Abi2tsError(`${option}: expected an account name, got ${describeValue(account)}`)
}
