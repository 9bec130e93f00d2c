/** React Native's and jsdom's signals may lack `throwIfAborted`, and `reason` too. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason ?? Object.assign(new Error('aborted'), { name: 'AbortError' })
}

/** Settles as `work` does, or resolves with nothing as soon as `signal` aborts. */
export function untilAborted(work: unknown, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const abort = (): void => resolve(undefined)
    signal?.addEventListener('abort', abort)
    Promise.resolve(work)
      .finally(() => signal?.removeEventListener('abort', abort))
      .then(resolve, reject)
  })
}
