import type { AbiDocument } from '../parse/document.ts'
import { resolveAliases } from './aliases.ts'
import { declareTypes, siteOf } from './declare.ts'
import { type Contract, type Entry, unalias, type Variant } from './model.ts'
import { TypeRegistry } from './registry.ts'
import { limitIn, type Section } from './reporter.ts'
import { Scope } from './scope.ts'
import { FieldBudget, resolveStructs } from './structs.ts'
import type { Warnings } from './warnings.ts'

/**
 * Resolves every type of an ABI. A faulty type becomes an unknown one, and is reported to `warn`. Only a limit throws.
 */
export function contractOf(document: AbiDocument, warn?: Warnings): Contract {
  const { abi } = document
  const scope = new Scope(limitIn(document), warn)
  const budget = new FieldBudget(scope.limit)

  const definitions = declareTypes(new TypeRegistry(abi), scope.types, warn)
  const extensionAliases = resolveAliases(definitions, scope)
  resolveStructs(definitions, scope, extensionAliases, budget)
  for (const definition of definitions) {
    if (definition.kind !== 'variant') continue
    const variant = scope.types.get(definition.name) as Variant
    variant.members = definition.entry.types.map((member, index) =>
      scope.resolve(member, siteOf(definition, 'types', index)),
    )
  }

  function resolveEntries<T extends { name: string }, K extends keyof T & string>(
    section: Section,
    entries: readonly (T & Record<K, string>)[],
    typeKey: K,
  ): (Entry & { index: number })[] {
    const byName = new Map<string, Entry & { index: number }>()
    for (const [index, entry] of entries.entries()) {
      const { name } = entry
      const { type, spelling } = scope.resolve(entry[typeKey], [section, index, typeKey])
      const first = byName.get(name)
      if (!first) {
        byName.set(name, { name, type, spelling, index })
        continue
      }
      const isSame = first.spelling === spelling
      warn?.repeatedEntry([section, index, 'name'], isSame)
      if (!isSame) first.type = { kind: 'unknown', name: first.spelling }
    }
    return [...byName.values()]
  }

  const actions = resolveEntries('actions', abi.actions, 'type').map(({ name, type, spelling, index }) => {
    warn?.checkActionName(['actions', index, 'name'], name)
    const data = unalias(type)
    if (data.kind === 'struct') budget.spend(data.fields.length, ['actions', index, 'type'])
    return { name, type, spelling, ricardian: abi.actions[index]!.ricardian_contract }
  })
  const tables = resolveEntries('tables', abi.tables, 'type')
  const results = resolveEntries('action_results', abi.action_results, 'result_type')
  return { types: [...scope.types.values()], actions, tables, results, abi }
}
