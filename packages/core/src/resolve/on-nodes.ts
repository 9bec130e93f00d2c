/**
 * The name that a node looks up for a type. It takes off a field's `$` and then one suffix.
 *
 * Leap 5.0.3, abi_serializer.cpp: `is_szarray` finds a `[N]` anywhere in the text, and `fundamental_type` drops all
 * that follows it, so `uint8[3]?` is looked up as `uint8`. That holds from Leap 3.2 to Spring 1.2.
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
