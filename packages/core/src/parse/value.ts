// From a parsed or packed ABI to a document. A page that loads contracts bundles this, and no reader of text.
import { isRecord } from '@abi2ts/text'
import type { Abi, AbiPath } from '../abi.ts'
import { AbiError, type Diagnostic, type Place } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'
import { decodeBase64 } from './encoding.ts'
import { readPackedAbi } from './packed.ts'
import { noContract, type Refusal, refuse } from './recognise.ts'
import { checkShape } from './shape.ts'

/** An ABI and what its source says about it. */
export interface AbiDocument {
  abi: Abi
  /** The `account_name` of a node's reply. */
  account: string | undefined
  /** The source as JSON, before any default was filled in. */
  json: unknown
  /** The ABI in `json`, or the one that is packed there. */
  given: unknown
  /** What may have been lost in reading the source. */
  notes: Diagnostic[]
  locate(path: AbiPath): Place
}

export function checkSize(size: number, file: string | undefined): void {
  if (size <= LIMITS.documentBytes) return
  throw new AbiError('limit', `the ABI is larger than the limit of ${LIMITS.documentBytes / 2 ** 20} MiB.`, {
    file,
  })
}

export function readPacked(bytes: Uint8Array, file: string | undefined): AbiDocument {
  return readJson(readPackedAbi(bytes, file), file, () => ({ file }))
}

export function readJson(
  json: unknown,
  file: string | undefined,
  locateInSource: AbiDocument['locate'],
): AbiDocument {
  const refused = ({ code, message }: Refusal): AbiError => new AbiError(code, message, { file })
  const reply = isRecord(json) && json.abi != null && !('structs' in json) ? json : undefined
  const account = typeof reply?.account_name === 'string' ? reply.account_name : undefined

  if (typeof reply?.abi === 'string' && account !== undefined) {
    const bytes = decodeBase64(reply.abi)
    if (!bytes) throw new AbiError('packed', 'the reply\'s "abi" is not base64.', locateInSource(['abi']))
    // Nodes treat a stored ABI of four bytes or fewer as none.
    if (bytes.length <= 4) throw refused(noContract(account))
    return { ...readPacked(bytes, file), account, json }
  }

  const body = reply ? reply.abi : json
  const refusal = refuse(body)
  if (refusal) throw refused(refusal)
  const locate = reply ? (path: AbiPath): Place => locateInSource(['abi', ...path]) : locateInSource
  return {
    abi: checkShape(body as Record<string, unknown>, locate),
    account,
    json,
    given: body,
    notes: [],
    locate,
  }
}
