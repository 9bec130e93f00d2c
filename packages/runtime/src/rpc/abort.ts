/** React Native's and jsdom's signals may lack `throwIfAborted`, and `reason` too. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason ?? Object.assign(new Error('aborted'), { name: 'AbortError' })
}
