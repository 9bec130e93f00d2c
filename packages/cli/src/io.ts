import type { Host } from '@abi2ts/workspace'

export interface Output {
  write(text: string): void
  isTTY: boolean
}

/** Everything a command touches, so that tests can run it on memfs. */
export interface Io extends Host {
  stdin: AsyncIterable<Uint8Array>
  /** Only a command's result goes here, so that it can be piped into a file. Messages go to `stderr`. */
  stdout: Output
  stderr: Output
}

/** What diagnostics call an ABI that was piped in. */
export const STDIN = '<stdin>'

export interface ProjectFlags {
  config?: string
  check?: boolean
}

export const Exit = { done: 0, differs: 1, failed: 2 } as const

export type ExitCode = (typeof Exit)[keyof typeof Exit]
