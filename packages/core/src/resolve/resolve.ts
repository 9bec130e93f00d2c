import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import type { Diagnostic } from '../diagnostics.ts'
import type { AbiDocument } from '../parse/document.ts'
import { resolveAliases } from './aliases.ts'
import { declareTypes, siteOf } from './declare.ts'
import { type Contract, type Entry, unalias, type Variant } from './model.ts'
import { TypeRegistry } from './registry.ts'
import { Reporter, type Section } from './reporter.ts'
import { Scope } from './scope.ts'
import { FieldBudget, resolveStructs } from './structs.ts'

export interface Resolution {
  contract: Contract
  diagnostics: Diagnostic[]
}

/** Resolves every type of an ABI. A fault becomes a warning and an unknown type; only a limit throws. */
export function resolveContract(document: AbiDocument): Resolution {
  const { abi } = document
  const reporter = new Reporter(document)
  const scope = new Scope(reporter)
  const budget = new FieldBudget(reporter)

  const definitions = declareTypes(new TypeRegistry(abi), scope.types, reporter)
  const extensionAliases = resolveAliases(definitions, scope, reporter)
  resolveStructs(definitions, scope, extensionAliases, budget, reporter)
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
      const reference = scope.resolve(entry[typeKey], [section, index, typeKey])
      const first = byName.get(name)
      if (!first) {
        byName.set(name, { name, index, ...reference })
      } else if (first.spelling === reference.spelling) {
        reporter.warn('duplicate', [section, index, 'name'], 'listed twice, which nodes refuse.')
      } else {
        reporter.warn('duplicate', [section, index, 'name'], 'listed with two types, so its type is unknown.')
        first.type = { kind: 'unknown', name: first.spelling }
      }
    }
    return [...byName.values()]
  }

  const actions = resolveEntries('actions', abi.actions, 'type').map(({ index, ...action }) => {
    if (!isName(action.name)) {
      reporter.warn(
        'bad-name',
        ['actions', index, 'name'],
        `no chain accepts this name: a name is ${NAME_RULE}.`,
      )
    }
    const type = unalias(action.type)
    if (type.kind === 'struct') budget.spend(type.fields.length, ['actions', index, 'type'])
    return { ...action, ricardian: abi.actions[index]!.ricardian_contract }
  })
  const tables = resolveEntries('tables', abi.tables, 'type')
  const results = resolveEntries('action_results', abi.action_results, 'result_type')
  return {
    contract: { types: [...scope.types.values()], actions, tables, results, abi },
    diagnostics: reporter.warnings,
  }
}
