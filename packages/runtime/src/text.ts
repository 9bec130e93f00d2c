// `##[` starts a command anywhere in a line of a CI log.
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|#(?=#\[)/gu

/** Writes each UTF-16 unit of `text` as a `\uXXXX` escape. */
export function unicodeEscape(text: string): string {
  return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** Untrusted text as one inert line: control, invisible and direction characters become escapes. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape)
}

/** Untrusted text in quotes, cut to a length that suits a message. */
export function quote(text: string, limit = 80): string {
  return printable(JSON.stringify(text.length > limit ? `${text.slice(0, limit)}…` : text))
}

/** Says what a value is, for the "got …" half of a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return `an array of ${value.length}`
  if (value instanceof Uint8Array) return `${value.length} bytes`
  return isRecord(value) ? 'an object' : String(value)
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
