// Turns a parsed or packed ABI into a document. The reading of text is in document.ts, so that a page which only
// loads contracts does not bundle a JSON parser.
import { isRecord } from '@abi2ts/text'
import type { Abi, AbiPath } from '../abi.ts'
import { AbiError, type Diagnostic, type Place } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'
import { decodeBase64 } from './encoding.ts'
import { readPackedAbi } from './packed.ts'
import { noContract, type Refusal, refuse } from './recognise.ts'
import { checkShape } from './shape.ts'
import { checkSize, Tally } from './size.ts'

/** An ABI and what its source says about it. */
export interface AbiDocument {
  abi: Abi
  /** The name that errors give the source. */
  file: string | undefined
  /** The `account_name` of a node's reply. */
  account: string | undefined
  /** The source as JSON, before any default was filled in. */
  json: unknown
  /** The ABI as the source gives it: `json` itself, or the ABI that a reply holds, unpacked if need be. */
  given: unknown
  /** The `calls` section of ABI 1.3, unchecked. Only `diff` reads it, and an `Abi` does not hold it. */
  calls: unknown
  /** The size of the ABI, as `LIMITS` counts it. */
  parts: number
  /** What may have been lost in reading the source. */
  notes: Diagnostic[]
  /** Where in the source a value of the ABI stands. */
  locate(path: AbiPath): Place
}

/** The document for the bytes that `setabi` stores. */
export function readPacked(bytes: Uint8Array, file: string | undefined): AbiDocument {
  const { abi, calls } = readPackedAbi(bytes, file)
  return { ...readJson(abi, file, () => ({ file })), calls }
}

/** The document for a bare ABI, or for a `get_abi` or `get_raw_abi` reply. */
export function readJson(
  json: unknown,
  file: string | undefined,
  locateInSource: AbiDocument['locate'],
): AbiDocument {
  const refused = ({ code, message }: Refusal): AbiError => new AbiError(code, message, { file })
  const reply = isRecord(json) && json.abi != null && !('structs' in json) ? json : undefined
  const account = typeof reply?.account_name === 'string' ? reply.account_name : undefined
  // A module's exports are named after the account, so it is a name like those in the ABI.
  if (account && account.length > LIMITS.nameLength)
    throw refused({
      code: 'limit',
      message: `account_name: longer than the limit of ${LIMITS.nameLength} characters.`,
    })

  if (typeof reply?.abi === 'string' && account !== undefined) {
    // Base64 spells three bytes in four characters. Up to three more are padding.
    checkSize(((reply.abi.length - 3) * 3) / 4, file)
    const bytes = decodeBase64(reply.abi)
    if (!bytes) throw new AbiError('packed', 'the reply\'s "abi" is not base64.', locateInSource(['abi']))
    // Leap 5.0.3, abi_serializer.hpp: `is_empty_abi` takes a stored ABI of four bytes or fewer for none.
    if (bytes.length <= 4) throw refused(noContract(account))
    return { ...readPacked(bytes, file), account, json }
  }

  const body = reply ? reply.abi : json
  const refusal = refuse(body)
  if (refusal) throw refused(refusal)
  const locate = reply ? (path: AbiPath): Place => locateInSource(['abi', ...path]) : locateInSource
  const given = body as Record<string, unknown>
  const tally = new Tally(file)
  return {
    abi: checkShape(given, locate, tally),
    calls: given.calls,
    parts: tally.parts,
    file,
    account,
    json,
    given,
    notes: [],
    locate,
  }
}
