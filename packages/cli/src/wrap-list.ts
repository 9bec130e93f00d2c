const WIDTH = 100

/** Wraps `lead` and a comma-separated list of items into indented lines. An empty list gives no lines. */
export function wrapList(lead: string, items: readonly string[]): string[] {
  const lines = items.slice(0, 1).map((item) => `      ${lead}${item}`)
  for (const item of items.slice(1)) {
    const line = `${lines.pop()},`
    lines.push(...(line.length + item.length < WIDTH ? [`${line} ${item}`] : [line, `      ${item}`]))
  }
  return lines
}
