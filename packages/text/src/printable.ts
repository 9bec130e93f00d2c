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
