import { printable } from '@abi2ts/text'
import type { Io } from './io.ts'

export interface Progress {
  show(text: string): void
  /** Call before any other output. */
  clear(): void
}

/** One status line that rewrites itself on a terminal, and is silent in logs. */
export function createProgress({ stderr, env }: Io): Progress {
  const isLive = stderr.isTTY && !env.CI && env.TERM !== 'dumb'
  // A line that wraps cannot be erased, so it is kept narrower than any likely terminal.
  const show = (text: string): void =>
    void (isLive && stderr.write(`\r\u001b[K${printable(text).slice(0, 60)}`))
  return { show, clear: () => show('') }
}
