import { formatPath } from '@abi2ts/runtime/codec'
import { describeValue, isRecord } from '@abi2ts/text'
import type { Abi, AbiPath } from '../abi.ts'
import { AbiError, type AbiErrorCode, type Place } from '../diagnostics.ts'
import { DEFINITION_PARTS, LIMITS } from '../limits.ts'
import type { Tally } from './size.ts'

type Entry = Record<string, unknown>

/** Checks the keys that types depend on, fills in the defaults that a node would, and counts the ABI in `tally`. */
export function checkShape(abi: Entry, locate: (path: AbiPath) => Place, tally: Tally): Abi {
  const path: (string | number)[] = []

  function fault(code: AbiErrorCode, key: string | number, problem: string): AbiError {
    const steps = [...path, key]
    return new AbiError(code, `${formatPath(steps)}: ${problem}.`, locate(steps))
  }

  function mismatch(key: string | number, expected: string, value: unknown): AbiError {
    return fault(
      'shape',
      key,
      `expected ${expected}, got ${value === undefined ? 'nothing' : describeValue(value)}`,
    )
  }

  function name(value: unknown, key: string | number): string {
    if (typeof value !== 'string') throw mismatch(key, 'a string', value)
    if (value.length > LIMITS.nameLength) {
      throw fault('limit', key, `longer than the limit of ${LIMITS.nameLength} characters`)
    }
    return tally.addText(value)
  }

  function type(value: unknown, key: string | number): string {
    const spelling = name(value, key)
    tally.addParts(countSuffixes(spelling))
    return spelling
  }

  // No type depends on what `prose` and `looseList` read, so a wrong shape there is no reason to refuse the ABI.
  function prose(value: unknown): string {
    return typeof value === 'string' ? tally.addText(value) : ''
  }

  function looseList(value: unknown): unknown[] {
    if (!Array.isArray(value)) return []
    tally.addParts(value.length)
    return value
  }

  function list<T>(parent: Entry, key: string, read: (item: unknown, index: number) => T): T[] {
    const items = parent[key] ?? []
    if (!Array.isArray(items)) throw mismatch(key, 'an array', items)
    tally.addParts(items.length * (parent === abi ? DEFINITION_PARTS : 1))
    path.push(key)
    const result = [...items].map(read)
    path.pop()
    return result
  }

  function entries<T>(parent: Entry, key: string, read: (entry: Entry) => T): T[] {
    return list(parent, key, (entry, index) => {
      if (!isRecord(entry)) throw mismatch(index, 'an object', entry)
      path.push(index)
      const result = read(entry)
      path.pop()
      return result
    })
  }

  return {
    version: prose(abi.version),
    types: entries(abi, 'types', (alias) => ({
      new_type_name: name(alias.new_type_name, 'new_type_name'),
      type: type(alias.type, 'type'),
    })),
    structs: entries(abi, 'structs', (struct) => ({
      name: name(struct.name, 'name'),
      base: type(struct.base ?? '', 'base'),
      fields: entries(struct, 'fields', (field) => ({
        name: name(field.name, 'name'),
        type: type(field.type, 'type'),
      })),
    })),
    actions: entries(abi, 'actions', (action) => ({
      name: name(action.name, 'name'),
      type: type(action.type, 'type'),
      ricardian_contract: prose(action.ricardian_contract),
    })),
    tables: entries(abi, 'tables', (table) => ({
      name: name(table.name, 'name'),
      index_type: prose(table.index_type),
      key_names: looseList(table.key_names).map(prose),
      key_types: looseList(table.key_types).map(prose),
      type: type(table.type, 'type'),
    })),
    ricardian_clauses: looseList(abi.ricardian_clauses)
      .filter(isRecord)
      .map((clause) => ({ id: prose(clause.id), body: prose(clause.body) })),
    error_messages: looseList(abi.error_messages)
      .filter(isRecord)
      .map(({ error_code: code, error_msg }) => ({
        error_code: typeof code === 'number' ? code : prose(code),
        error_msg: prose(error_msg),
      })),
    abi_extensions: looseList(abi.abi_extensions),
    variants: entries(abi, 'variants', (variant) => ({
      name: name(variant.name, 'name'),
      types: list(variant, 'types', type),
    })),
    action_results: entries(abi, 'action_results', (result) => ({
      name: name(result.name, 'name'),
      result_type: type(result.result_type, 'result_type'),
    })),
  }
}

/** Counts each `?`, `$` and `]`. That is never less than the suffixes, and faster than parsing the type. */
export function countSuffixes(spelling: string): number {
  return spelling.match(/[?$\]]/g)?.length ?? 0
}
