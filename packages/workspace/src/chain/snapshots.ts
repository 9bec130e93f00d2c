import { AbiError, type AbiSource, checkSize, readDocument } from '@abi2ts/core'
import { isRecord } from '@abi2ts/text'
import type { Source } from '../config/project.ts'
import { displayPath, readAbiFile, statOf } from '../io/files.ts'
import type { Host } from '../io/host.ts'
import { fetchAbiReply } from './fetch.ts'

/**
 * The text of a snapshot, which is the copy of a deployed contract's ABI that `pull` saves. It has every known
 * section in a fixed order, so that it does not depend on which node served the ABI. Unknown sections follow, unless
 * they are empty.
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
  /** The ABI on the chain, as the text of a snapshot. */
  fetched: string
  /**
   * The saved ABI, formatted again so that a code formatter's changes do not count. `undefined` if the file is
   * missing or unreadable.
   */
  stored: string | undefined
}

/** Fetches a deployed contract's ABI and reads its snapshot, so that the two can be compared. It writes nothing. */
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
    // A snapshot that does not parse, such as one with merge conflicts, counts as missing. `pull` then replaces it.
    if (error instanceof AbiError) return undefined
    throw error
  }
}
