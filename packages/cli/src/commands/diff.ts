import { type Abi, didYouMean, diffAbi, parseAbi } from '@abi2ts/core'
import { Abi2tsError, isNetworkName, networks, quote } from '@abi2ts/runtime'
import { displayPath, fetchAbi, readAbiFile, readAbiStream, statOf } from '@abi2ts/workspace'
import { formatChanges } from '../diff-report.ts'
import { reportWarnings } from '../report.ts'
import { Exit, type ExitCode, type Session, STDIN } from '../session.ts'

export interface DiffFlags {
  json?: boolean
  url?: string[]
}

/** `abi2ts diff`: what replacing one ABI by another would break. */
export async function diff(
  session: Session,
  before: string,
  after: string,
  { json, url }: DiffFlags,
): Promise<ExitCode> {
  async function load(side: string): Promise<Abi> {
    if (side === '-') return parseAbi(await readAbiStream(session.stdin, STDIN), { file: STDIN })
    // One letter before the colon is a Windows drive.
    const [, network, account] = /^([\w-]{2,}):([^/\\]*)$/.exec(side) ?? []
    if (network === undefined || statOf(session, side)) {
      return parseAbi(readAbiFile(session, side), { file: displayPath(session, side) })
    }
    if (isNetworkName(network)) return fetchAbi(account!, { network, url, env: session.env })
    const known = Object.keys(networks)
    const hint = didYouMean(network, known) || ` The networks are ${known.join(', ')}.`
    throw new Abi2tsError(`${quote(side)} is not a file, and ${quote(network)} is not a network.${hint}`)
  }

  const result = diffAbi(await load(before), await load(after))
  reportWarnings(session, result.diagnostics)
  session.stdout.write(`${json ? JSON.stringify(result, null, 2) : formatChanges(result.changes)}\n`)
  return result.breaking ? Exit.differs : Exit.done
}
