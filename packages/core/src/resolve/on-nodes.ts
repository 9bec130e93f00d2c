/**
 * The name that a node looks up for a type, after it has taken off a field's `$` and one suffix. From Leap 3.2 to
 * Spring 1.2 it finds a `[N]` anywhere, and ignores what follows: `uint8[3]?` is `uint8`.
 */
export function nameOnNodes(spelling: string, isField: boolean): string {
  const type = isField && spelling.endsWith('$') ? spelling.slice(0, -1) : spelling
  if (type.endsWith('[]')) return type.slice(0, -2)
  const open = type.lastIndexOf('[')
  const close = type.lastIndexOf(']')
  const isSized = open >= 0 && close >= 0 && (close < open || /^\d+$/.test(type.slice(open + 1, close)))
  if (isSized) return type.slice(0, open)
  return type.endsWith('?') ? type.slice(0, -1) : type
}
