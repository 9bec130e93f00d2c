import { quote } from '@abi2ts/text'
import { LIMITS } from '../limits.ts'
import { makeUnknown, siteOf } from './declare.ts'
import { settleChains } from './graph.ts'
import { type Field, type Struct, type Type, unalias } from './model.ts'
import type { Definition } from './registry.ts'
import { describeCycle, type Reporter, type Site } from './reporter.ts'
import type { Scope } from './scope.ts'

interface Draft {
  struct: Struct
  definition: Definition
  /** What the base's name resolves to. */
  base: Type | undefined
  depth: number
}

/** Stops an ABI in which a few wide structs are repeated through many heirs or actions. */
export class FieldBudget {
  readonly #reporter: Reporter
  #left: number = LIMITS.expandedFields

  constructor(reporter: Reporter) {
    this.#reporter = reporter
  }

  spend(fields: number, site: Site): void {
    this.#left -= fields
    if (this.#left >= 0) return
    throw this.#reporter.limit(
      site,
      `the ABI expands to more than the limit of ${LIMITS.expandedFields} fields.`,
    )
  }
}

/** Fills in the structs, bases first. The aliases must be resolved already. */
export function resolveStructs(
  definitions: readonly Definition[],
  scope: Scope,
  extensionAliases: ReadonlySet<Type>,
  budget: FieldBudget,
  reporter: Reporter,
): void {
  const drafts = new Map<Type | undefined, Draft>()
  for (const definition of definitions) {
    if (definition.kind !== 'struct') continue
    const struct = scope.types.get(definition.name) as Struct
    const { base: baseName, fields } = definition.entry
    struct.ownFields = fields.map(({ name, type: spelling }, index) => {
      if (name.includes('\uFFFD')) {
        const problem = 'the name is not valid UTF-8. Save the ABI as UTF-8.'
        reporter.warn('bad-name', siteOf(definition, 'fields', index, 'name'), problem)
      }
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
      // An unknown base was reported where it became unknown.
      if (unalias(base).kind !== 'unknown') {
        reporter.warn('bad-base', site, 'its base is not a struct, so its type is unknown.')
      }
      makeUnknown(struct)
      return
    }
    draft.depth = base ? drafts.get(base)!.depth + 1 : 0
    if (draft.depth > LIMITS.nesting) {
      throw reporter.limit(site, `its bases nest deeper than the limit of ${LIMITS.nesting} levels.`)
    }
    struct.base = base?.fields.length ? base : undefined
    struct.fields = base ? [...base.fields, ...struct.ownFields] : struct.ownFields
    budget.spend(struct.fields.length, site)
    mergeRepeatedFields(struct, definition, reporter)
  }

  settleChains(
    drafts.values(),
    (draft) => drafts.get(draft.base),
    settle,
    (cycle) => {
      const structs = cycle.map((draft) => draft.struct)
      const problem = `${describeCycle(structs)} is a base cycle, so its types are unknown.`
      reporter.warn('cycle', siteOf(cycle[0]!.definition, 'base'), problem)
      structs.forEach(makeUnknown)
    },
  )
  // An alias may end at a struct that has just become unknown.
  for (const type of scope.types.values()) if (type.kind === 'alias') type.target = unalias(type.target)
}

/** One key cannot hold two values, so fields that share a name become one field of unknown type. */
function mergeRepeatedFields(struct: Struct, definition: Definition, reporter: Reporter): void {
  const byName = new Map<string, Field>()
  const inherited = struct.fields.length - struct.ownFields.length
  for (const [index, field] of struct.fields.entries()) {
    const { name } = field
    if (!byName.has(name)) {
      byName.set(name, field)
      continue
    }
    const site = siteOf(definition, 'fields', index - inherited, 'name')
    reporter.warn('duplicate', site, `an earlier field is also named ${quote(name)}, so its type is unknown.`)
    byName.set(name, { ...field, type: { kind: 'unknown', name: field.spelling }, isExtension: false })
  }
  if (byName.size === struct.fields.length) return
  struct.base = undefined
  struct.fields = [...byName.values()]
  struct.ownFields = struct.fields
}
