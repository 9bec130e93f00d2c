import { readBool, readBytes, readName, readString, readUint64 } from '../codec/index.ts'
import { type Message, placeOf } from './message.ts'
import type { StateHistoryRow } from './types.ts'
import { mark, type WalkOf } from './walk.ts'

/** Gives the function that reads the contracts' rows from the table deltas between `start` and `end`. */
export function rowReader(
  walkOf: WalkOf,
): (message: Message, start: number, end: number) => StateHistoryRow[] {
  const [table, present, data] = [mark('string'), mark('bool'), mark('bytes')]
  let places: [present: number, data: number][] = []
  let isContractTable: boolean | undefined

  // A delta is about one of the node's own tables. The rows of all contracts are in the one named `contract_row`.
  const walkDeltas = walkOf('table_delta[]', {
    fields: {
      name: table,
      rows: {
        fields: { present, data },
        found(reader) {
          if (isContractTable === undefined) {
            const { pos } = reader
            reader.pos = placeOf(table)
            isContractTable = readString(reader, 'name') === 'contract_row'
            reader.pos = pos
          }
          if (isContractTable) places.push([placeOf(present), placeOf(data)])
        },
      },
    },
    found() {
      isContractTable = undefined
    },
  })

  const row = {
    code: mark('name'),
    scope: mark('name'),
    table: mark('name'),
    primary_key: mark('uint64'),
    payer: mark('name'),
    value: mark('bytes'),
  }
  const walkRow = walkOf('contract_row', { fields: row })

  return (message, start, end) => {
    places = []
    isContractTable = undefined
    message.walk('deltas', walkDeltas, start, end)
    return places.splice(0).map(([presentAt, dataAt]) => {
      message.walk('contract_row', walkRow, ...message.rangeAt(dataAt))
      return {
        present: message.read(readBool, presentAt),
        code: message.read(readName, placeOf(row.code)),
        scope: message.read(readName, placeOf(row.scope)),
        table: message.read(readName, placeOf(row.table)),
        primary_key: message.read(readUint64, placeOf(row.primary_key)),
        payer: message.read(readName, placeOf(row.payer)),
        value: message.read(readBytes, placeOf(row.value)),
      }
    })
  }
}
