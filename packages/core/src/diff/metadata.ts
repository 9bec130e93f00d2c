import type { Abi } from '../abi.ts'
import type { AbiDocument } from '../parse/document.ts'
import { reachableFrom } from '../resolve/graph.ts'
import type { Contract } from '../resolve/model.ts'
import { TypeRegistry } from '../resolve/registry.ts'
import { type Call, callEntries } from './calls.ts'
import type { Change, ChangeKind } from './change.ts'

/** One of the two ABIs that are compared. */
export interface Side {
  abi: Abi
  document: AbiDocument
  contract: Contract
  calls: Call[]
}

const PARTS = { 'ricardian-changed': 'Ricardian text', 'keys-changed': 'key description' } as const

/** Compares the parts of two ABIs that no row and no action data depends on. */
export function compareMetadata(before: Side, after: Side): Change[] {
  const changes: Change[] = []
  const safe = (kind: ChangeKind, path: string, message: string, affects: string[] = []): void =>
    void changes.push({ level: 'safe', kind, path, message, affects })

  /**
   * Compares one kind of entry. `entries` gives the name and the value of each. If `part` is given, the value is only a
   * part of an action or table, so only a changed value is reported here, and not an added or removed one.
   */
  function compare(
    noun: string,
    entries: (side: Side) => [string, unknown][],
    part?: keyof typeof PARTS,
  ): void {
    const index = (side: Side): Map<string, string> => {
      const texts = entries(side).map(([name, value]): [string, string] => [name, JSON.stringify(value)])
      // If two entries have one name, the map keeps the last. Sorting makes that independent of their order in the ABI.
      return new Map(texts.sort((a, b) => (a[1] < b[1] ? -1 : 1)))
    }
    const old = index(before)
    const current = index(after)
    for (const name of [...new Set([...old.keys(), ...current.keys()])].sort()) {
      const path = `${noun} ${name}`
      if (old.get(name) === current.get(name)) continue
      const kind = !old.has(name) ? 'added' : current.has(name) ? 'changed' : 'removed'
      if (part === undefined) safe(kind, path, kind)
      else if (kind === 'changed') safe(part, path, `${PARTS[part]} changed`, [path])
    }
  }

  const used = new Set(
    [before, after].flatMap(({ contract: { actions, tables, results }, calls }) =>
      [
        ...reachableFrom(
          [actions, tables, results, ...Object.values(callEntries(calls))].flat().map((entry) => entry.type),
        ),
      ].map((type) => type.name),
    ),
  )
  compare('unused type', ({ abi, contract }) => {
    const registry = new TypeRegistry(abi)
    return contract.types
      .filter(({ name }) => !used.has(name))
      .flatMap(({ name }) => registry.definitions(name).map(({ entry }): [string, unknown] => [name, entry]))
  })
  compare(
    'action',
    ({ abi }) => abi.actions.map((action) => [action.name, action.ricardian_contract]),
    'ricardian-changed',
  )
  compare(
    'table',
    ({ abi }) =>
      abi.tables.map((table) => [table.name, [table.index_type, table.key_names, table.key_types]]),
    'keys-changed',
  )
  compare('Ricardian clause', ({ abi }) => abi.ricardian_clauses.map(({ id, body }) => [id, body]))
  compare('error message', ({ abi }) =>
    abi.error_messages.map((error) => [String(error.error_code), error.error_msg]),
  )
  if (before.abi.version !== after.abi.version) {
    safe(
      'version-changed',
      'version',
      `changed from ${before.abi.version || 'none'} to ${after.abi.version || 'none'}`,
    )
  }
  return changes
}
