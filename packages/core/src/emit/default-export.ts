import { isRecord } from '@abi2ts/text'
import { stringLiteral } from './escape.ts'
import type { Module } from './module.ts'
import { block, type Code, parenthesized, propertyName, pureCall, sequence, union, write } from './syntax.ts'

/** Emits the file's JSON as the default export, in a form that bundlers drop when it is unused. */
export function emitDefaultExport(module: Module, json: unknown): void {
  module.addDefaultExport({
    name: module.local('abi'),
    doc: "The file's JSON.",
    // JavaScript needs only the value, and a declaration file only the type. As functions, they cost nothing until used.
    type: (writer) => write(writer, jsonType([json])),
    value: (writer) => write(writer, jsonValue(json)),
  })
}

export function jsonValue(json: unknown): Code {
  return pureCall('JSON.parse', stringLiteral(JSON.stringify(json)))
}

/** One type for all the values, much as TypeScript infers it for a JSON import. */
function jsonType(values: readonly unknown[]): Code {
  const scalars = values.filter((value) => typeof value !== 'object' || value === null)
  const members: Code[] = [...new Set(scalars.map((value) => (value === null ? 'null' : typeof value)))]
  const records = values.filter(isRecord)
  const arrays = values.filter((value) => Array.isArray(value))
  if (records.length > 0) members.push(recordType(records))
  if (arrays.length > 0) members.push(sequence(jsonType(arrays.flat()), '[]'))
  return members.length > 1 ? parenthesized(union(members)) : union(members)
}

function recordType(records: readonly Record<string, unknown>[]): Code {
  const columns = new Map<string, unknown[]>()
  for (const [key, value] of records.flatMap(Object.entries)) {
    const column = columns.get(key)
    if (column) column.push(value)
    else columns.set(key, [value])
  }
  return block(
    [...columns].map(([key, column]) =>
      sequence(propertyName(key), column.length < records.length ? '?: ' : ': ', jsonType(column), ';'),
    ),
  )
}
