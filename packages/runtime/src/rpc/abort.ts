/** Throws the signal's reason if it has aborted. Signals in React Native and jsdom may lack this method and `reason`. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason ?? Object.assign(new Error('aborted'), { name: 'AbortError' })
}

/** Settles as `work` does, but rejects with the signal's reason as soon as it aborts, even if `work` never settles. */
export async function untilAborted<T>(work: T | Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  let stop!: () => void
  const aborted = new Promise<void>((resolve) => {
    stop = resolve
  })
  signal?.addEventListener('abort', stop)
  // Starting the work may itself have aborted the signal, and a signal fires its event only once.
  if (signal?.aborted) stop()
  try {
    return (await Promise.race([aborted, work])) as T
  } finally {
    signal?.removeEventListener('abort', stop)
    throwIfAborted(signal)
  }
}

/** Waits for `ms` milliseconds. An abort ends the wait, and leaves no timer that would keep the process alive. */
export async function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const pause = new Promise((resolve) => {
    timer = setTimeout(resolve, ms)
  })
  await untilAborted(pause, signal).finally(() => clearTimeout(timer))
}
