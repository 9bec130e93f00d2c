// Besides the invisible characters, this matches the start of `##[`. A CI runner takes that for a command anywhere in a
// line of its log.
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|#(?=#\[)/gu

/** Writes each UTF-16 unit of `text` as a `\uXXXX` escape. */
export function unicodeEscape(text: string): string {
  return text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** Makes untrusted text safe to print on one line. Control, invisible and direction characters become escapes. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape)
}

/** Untrusted text in quotes, cut to a length that suits a message. */
export function quote(text: string, limit = 80): string {
  return printable(JSON.stringify(text.length > limit ? `${text.slice(0, limit)}…` : text))
}
