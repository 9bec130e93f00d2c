// Decoding for callers that know where the data comes from. A module that an earlier release generated does not tell
// its codecs whether they read rows or actions, so the client and the events say it with each call.
import { stepsBack, writeMalformed } from './executed.ts'
import type { ReadRules } from './wire/reader.ts'
import type { WriteRules } from './wire/writer.ts'

/** `createCodec` gives both methods a second parameter. A codec that a program made itself ignores it. */
interface Decoder<T> {
  decode: (data: Uint8Array | string, rules: ReadRules) => T
}

interface JsonReader<T> {
  fromJson: (json: unknown, rules: WriteRules) => T
}

// Clients and events keep a whole page of results, so they allow fewer containers that take no bytes. With the usual
// allowance, each result could take 4 MB for three bytes of data.
export const ROW_IN_PAGE: ReadRules = { asNode: true, spare: 1024 }
const EXECUTED: ReadRules = { stepsBack, spare: 1024 }
const EXECUTED_JSON: WriteRules = { isJson: true, writeMalformed }

/** Decodes a table row, or the data of an action that the node itself unpacks, such as `eosio::setabi`. */
export function decodeAsNode<T>(codec: Decoder<T>, data: Uint8Array | string): T {
  return codec.decode(data, ROW_IN_PAGE)
}

/** Decodes the data of an action that was executed, as its contract read it. */
export function decodeExecuted<T>(codec: Decoder<T>, data: Uint8Array | string): T {
  return codec.decode(data, EXECUTED)
}

/** Reads an executed action's data from a feed that has only JSON. Unlike `fromJson`, it takes malformed assets. */
export function fromExecutedJson<T>(codec: JsonReader<T>, json: unknown): T {
  return codec.fromJson(json, EXECUTED_JSON)
}
