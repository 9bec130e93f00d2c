import { printable } from '@abi2ts/text'
import type { Io } from './io.ts'

export interface Progress {
  show(text: string): void
  /** Erases the status line. Call it before printing anything else. */
  clear(): void
}

/** A status line that rewrites itself on a terminal. It prints nothing into a log or a pipe. */
export function createProgress({ stderr, env }: Io): Progress {
  const isLive = stderr.isTTY && !env.CI && env.TERM !== 'dumb'
  // A line that wraps cannot be erased, so it is kept narrower than any likely terminal.
  const show = (text: string): void =>
    void (isLive && stderr.write(`\r\u001b[K${printable(text).slice(0, 60)}`))
  return { show, clear: () => show('') }
}
