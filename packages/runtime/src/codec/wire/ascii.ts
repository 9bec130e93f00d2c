// Joining strings allocates a new one at each step, so the decoders put short text together as character codes.

const lists: number[][] = []

/**
 * A list of exactly `length` codes, to be filled and then spread into `String.fromCharCode`. The next call with the
 * same length returns the same list.
 */
export function codeList(length: number): number[] {
  // biome-ignore lint/suspicious/noAssignInExpressions: a second look-up would slow every name and asset
  return (lists[length] ??= Array.from({ length }, () => 0))
}

/** Writes the last decimal digits of a whole number below 2^31 into `codes`, from `start` up to `end`. */
export function putDigits(codes: number[], start: number, end: number, value: number): void {
  for (let at = end, rest = value | 0; at > start; ) {
    const tenth = (rest / 10) | 0
    codes[--at] = 48 + rest - tenth * 10
    rest = tenth
  }
}

/** The value of the characters from `start` up to `end`, which are known to be digits. */
export function digitsAt(text: string, start: number, end: number): number {
  let value = 0
  for (let at = start; at < end; at++) value = value * 10 + (text.charCodeAt(at) - 48)
  return value
}
