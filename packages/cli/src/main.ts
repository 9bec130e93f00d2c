import { type Cache, nodeHost } from '@abi2ts/workspace'
import type { ExitCode } from './io.ts'
import { run } from './program.ts'
import { standardOutput } from './standard-output.ts'

/** Runs the command line on this process's files and streams. It is the entry of the bundle that `bin.ts` loads. */
export function main(args: readonly string[], cache: Cache | undefined): Promise<ExitCode> {
  return run(args, {
    ...nodeHost(),
    cache,
    stdin: { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() },
    stdout: standardOutput('stdout'),
    stderr: standardOutput('stderr'),
  })
}
