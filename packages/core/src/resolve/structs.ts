import { LIMITS } from '../limits.ts'
import { makeUnknown, siteOf } from './declare.ts'
import { settleChains } from './graph.ts'
import { type Field, type Struct, type Type, unalias } from './model.ts'
import type { Definition } from './registry.ts'
import type { Limit, Site } from './reporter.ts'
import type { Scope } from './scope.ts'
import type { Warnings } from './warnings.ts'

interface Draft {
  struct: Struct
  definition: Definition
  /** What the base's name resolves to. */
  base: Type | undefined
  depth: number
}

/**
 * Refuses an ABI in which wide structs are inherited, or used by actions, so often that its fields multiply past the
 * limit.
 */
export class FieldBudget {
  readonly #limit: Limit
  #left: number = LIMITS.expandedFields

  constructor(limit: Limit) {
    this.#limit = limit
  }

  spend(fields: number, site: Site): void {
    this.#left -= fields
    if (this.#left >= 0) return
    throw this.#limit(site, `the ABI expands to more than the limit of ${LIMITS.expandedFields} fields.`)
  }
}

/** Fills in the structs, bases first. The aliases must be resolved already. */
export function resolveStructs(
  definitions: readonly Definition[],
  scope: Scope,
  extensionAliases: ReadonlySet<Type>,
  budget: FieldBudget,
): void {
  const { limit, warn } = scope
  const drafts = new Map<Type | undefined, Draft>()
  for (const definition of definitions) {
    if (definition.kind !== 'struct') continue
    const struct = scope.types.get(definition.name) as Struct
    const { base: baseName, fields } = definition.entry
    struct.ownFields = fields.map(({ name, type: spelling }, index) => {
      warn?.checkFieldName(siteOf(definition, 'fields', index, 'name'), name)
      const { type } = scope.resolve(spelling, siteOf(definition, 'fields', index, 'type'))
      return { name, type, spelling, isExtension: spelling.endsWith('$') || extensionAliases.has(type) }
    })
    const base = baseName ? unalias(scope.resolve(baseName, siteOf(definition, 'base')).type) : undefined
    drafts.set(struct, { struct, definition, base, depth: 0 })
  }

  function settle(draft: Draft): void {
    const { struct, definition, base } = draft
    const site = siteOf(definition, 'base')
    if (base && base.kind !== 'struct') {
      // If the base is unknown, the warning was already given at the place that made it so.
      if (unalias(base).kind !== 'unknown') warn?.badBase(site)
      makeUnknown(struct)
      return
    }
    draft.depth = base ? drafts.get(base)!.depth + 1 : 0
    if (draft.depth > LIMITS.nesting) {
      throw limit(site, `its bases nest deeper than the limit of ${LIMITS.nesting} levels.`)
    }
    struct.base = base?.fields.length ? base : undefined
    struct.fields = base ? [...base.fields, ...struct.ownFields] : struct.ownFields
    budget.spend(struct.fields.length, site)
    mergeRepeatedFields(struct, definition, warn)
  }

  settleChains(
    drafts.values(),
    (draft) => drafts.get(draft.base),
    settle,
    (cycle) => {
      const structs = cycle.map((draft) => draft.struct)
      warn?.cycle(siteOf(cycle[0]!.definition, 'base'), 'a base', structs)
      structs.forEach(makeUnknown)
    },
  )
  // An alias may end at a struct that has just become unknown.
  for (const type of scope.types.values()) if (type.kind === 'alias') type.target = unalias(type.target)
}

/** An object cannot hold two values under one key, so fields that share a name become one field of unknown type. */
function mergeRepeatedFields(struct: Struct, definition: Definition, warn: Warnings | undefined): void {
  const byName = new Map<string, Field>()
  const inherited = struct.fields.length - struct.ownFields.length
  for (const [index, field] of struct.fields.entries()) {
    const { name } = field
    if (!byName.has(name)) {
      byName.set(name, field)
      continue
    }
    warn?.repeatedField(siteOf(definition, 'fields', index - inherited, 'name'), name)
    byName.set(name, { ...field, type: { kind: 'unknown', name: field.spelling }, isExtension: false })
  }
  if (byName.size === struct.fields.length) return
  struct.base = undefined
  struct.fields = [...byName.values()]
  struct.ownFields = struct.fields
}
