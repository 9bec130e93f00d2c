import { type Codec, decode, type Read, ROW_IN_PAGE } from '../codec/index.ts'

/** The part of a table's codec that a client uses. */
export type RowDecoder<Row = unknown> = Pick<Codec<never, Row>, 'decode'>

/**
 * Only generated code calls this. A module gives its client these in place of whole codecs, so that a page which only
 * reads tables bundles no code for writing them. `name` starts the path in each error.
 */
export function createRowDecoder<Row>(name: string, read: Read<Row>): RowDecoder<Row> {
  return { decode: (data) => decode(name, read, data, ROW_IN_PAGE) }
}
