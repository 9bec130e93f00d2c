import { type Abi, didYouMean, diffAbi, parseAbi } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { isNetworkName, networks } from '@abi2ts/runtime/rpc'
import { quote } from '@abi2ts/text'
import { displayPath, fetchAbi, readAbiFile, readAbiStream, statOf } from '@abi2ts/workspace'
import { formatChanges } from '../diff-report.ts'
import { Exit, type ExitCode, type Io, STDIN } from '../io.ts'
import { reportWarnings } from '../report.ts'

export interface DiffFlags {
  json?: boolean
  url?: string[]
}

/** `abi2ts diff`: what replacing one ABI by another would break. */
export async function diff(
  io: Io,
  before: string,
  after: string,
  { json, url }: DiffFlags,
): Promise<ExitCode> {
  async function load(side: string): Promise<Abi> {
    if (side === '-') return parseAbi(await readAbiStream(io.stdin, STDIN), { file: STDIN })
    // One letter before the colon is a Windows drive.
    const [, network, account] = /^([\w-]{2,}):([^/\\]*)$/.exec(side) ?? []
    if (network === undefined || statOf(io, side)) {
      return parseAbi(readAbiFile(io, side), { file: displayPath(io, side) })
    }
    if (isNetworkName(network)) return fetchAbi(account!, { network, url, env: io.env })
    const known = Object.keys(networks)
    const hint = didYouMean(network, known) || ` The networks are ${known.join(', ')}.`
    throw new Abi2tsError(`${quote(side)} is not a file, and ${quote(network)} is not a network.${hint}`)
  }

  const result = diffAbi(await load(before), await load(after))
  reportWarnings(io, result.diagnostics)
  io.stdout.write(`${json ? JSON.stringify(result, null, 2) : formatChanges(result.changes)}\n`)
  return result.breaking ? Exit.differs : Exit.done
}
