/** `[]`, `?`, `$`, or the length in `[N]`. */
export type Suffix = '[]' | '?' | '$' | number

export interface TypeExpression {
  name: string
  /** The suffixes in the order in which they are written, which is from the innermost out. */
  suffixes: Suffix[]
}

/** Splits `name[]?` into its parts. Text that is no suffix stays in the name. */
export function parseTypeExpression(text: string): TypeExpression {
  const suffixes: Suffix[] = []
  let end = text.length
  while (end > 0) {
    const last = text[end - 1]
    if (last === '?' || last === '$') {
      suffixes.push(last)
      end--
      continue
    }
    const open = last === ']' ? text.lastIndexOf('[', end - 1) : -1
    if (open === -1) break
    const length = text.slice(open + 1, end - 1)
    if (!/^\d{0,9}$/.test(length)) break
    suffixes.push(length === '' ? '[]' : Number(length))
    end = open
  }
  return { name: text.slice(0, end), suffixes: suffixes.reverse() }
}
