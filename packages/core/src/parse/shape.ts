import { formatPath } from '@abi2ts/runtime/codec'
import { describeValue, isRecord } from '@abi2ts/text'
import type { Abi, AbiPath } from '../abi.ts'
import { AbiError, type AbiErrorCode, type Place } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'

type Entry = Record<string, unknown>

/** Checks the keys that types depend on, and fills in what nodes would default. */
export function checkShape(abi: Entry, locate: (path: AbiPath) => Place): Abi {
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
    return value
  }

  function list<T>(parent: Entry, key: string, read: (item: unknown, index: number) => T): T[] {
    const items = parent[key] ?? []
    if (!Array.isArray(items)) throw mismatch(key, 'an array', items)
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
      type: name(alias.type, 'type'),
    })),
    structs: entries(abi, 'structs', (struct) => ({
      name: name(struct.name, 'name'),
      base: name(struct.base ?? '', 'base'),
      fields: entries(struct, 'fields', (field) => ({
        name: name(field.name, 'name'),
        type: name(field.type, 'type'),
      })),
    })),
    actions: entries(abi, 'actions', (action) => ({
      name: name(action.name, 'name'),
      type: name(action.type, 'type'),
      ricardian_contract: prose(action.ricardian_contract),
    })),
    tables: entries(abi, 'tables', (table) => ({
      name: name(table.name, 'name'),
      index_type: prose(table.index_type),
      key_names: looseList(table.key_names).map(prose),
      key_types: looseList(table.key_types).map(prose),
      type: name(table.type, 'type'),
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
      types: list(variant, 'types', name),
    })),
    action_results: entries(abi, 'action_results', (result) => ({
      name: name(result.name, 'name'),
      result_type: name(result.result_type, 'result_type'),
    })),
  }
}

// No type depends on the keys read with these two, so a wrong shape there is no reason to refuse.

function prose(value: unknown): string {
  return typeof value === 'string' ? value : ''
}

function looseList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}
