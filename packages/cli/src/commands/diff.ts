import { diffAbi } from '@abi2ts/core'
import { abiInput } from '../abi-input.ts'
import { formatChanges } from '../diff-report.ts'
import { Exit, type ExitCode, type Io } from '../io.ts'
import { reportWarnings } from '../report.ts'

export interface DiffFlags {
  json?: boolean
  url?: string[]
}

/** `abi2ts diff` shows what replacing one ABI with another would break. */
export async function diff(
  io: Io,
  before: string,
  after: string,
  { json, url }: DiffFlags,
): Promise<ExitCode> {
  const result = diffAbi(await abiInput(io, before, url).load(), await abiInput(io, after, url).load())
  reportWarnings(io, result.diagnostics)
  io.stdout.write(`${json ? JSON.stringify(result, null, 2) : formatChanges(result.changes)}\n`)
  return result.breaking ? Exit.differs : Exit.done
}
