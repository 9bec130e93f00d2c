/**
 * The message of a trace's `except`. Leap 5.0.3, fc/log/log_message.cpp: a node sends it as a format with `${key}`
 * blanks, and sends the values beside it.
 */
export function exceptionText(except: unknown): string {
  const { stack, message } = Object(except)
  const { format = message, data } = Object(stack?.[0])
  return String(format).replace(/\$\{(\w+)\}/g, (blank, key) => {
    const value = data?.[key] ?? blank
    return typeof value === 'string' ? value : JSON.stringify(value)
  })
}
