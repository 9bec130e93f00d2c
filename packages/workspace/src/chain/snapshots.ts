import { AbiError, type AbiSource, checkSize, readDocument } from '@abi2ts/core'
import { isRecord } from '@abi2ts/text'
import type { Source } from '../config/project.ts'
import { displayPath, readAbiFile, statOf } from '../io/files.ts'
import type { Host } from '../io/host.ts'
import { fetchAbiReply } from './fetch.ts'

/**
 * An ABI as a snapshot holds it: a bare ABI with fixed key order and every known section, so that the text
 * does not depend on which node served it. Other sections follow, unless they are empty.
 */
function formatSnapshot(source: AbiSource, file: string): string {
  const { abi, json } = readDocument(source, file)
  const body = isRecord(json) && isRecord(json.abi) ? json.abi : json
  const hasContent = (value: unknown): boolean =>
    typeof value === 'object' && Object.keys(value ?? {}).length > 0
  const others = Object.entries(isRecord(body) ? body : {})
    .filter(([key, value]) => !Object.hasOwn(abi, key) && hasContent(value))
    .sort(([a], [b]) => (a < b ? -1 : 1))
  const text = `${JSON.stringify({ ...abi, ...Object.fromEntries(others) }, null, 2)}\n`
  checkSize(Buffer.byteLength(text), file)
  return text
}

export interface SnapshotState {
  /** The chain's ABI. */
  fetched: string
  /** The snapshot's ABI in the same format, whatever a formatter did to the file. `undefined` if there is none to read. */
  stored: string | undefined
}

/** Fetches a deployed contract's ABI, beside what its snapshot holds. Writes nothing. */
export async function fetchSnapshot(
  host: Host,
  path: string,
  chain: NonNullable<Source['chain']>,
): Promise<SnapshotState> {
  const reply = await fetchAbiReply(chain.account, { ...chain, env: host.env })
  return { fetched: formatSnapshot(reply, chain.account), stored: readSnapshot(host, path) }
}

function readSnapshot(host: Host, path: string): string | undefined {
  try {
    return statOf(host, path) && formatSnapshot(readAbiFile(host, path), displayPath(host, path))
  } catch (error) {
    // Such as a snapshot with merge conflicts, which pulling mends.
    if (error instanceof AbiError) return undefined
    throw error
  }
}
