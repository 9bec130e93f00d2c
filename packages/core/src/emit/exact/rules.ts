import { reachableFrom } from '../../resolve/graph.ts'
import { distinctMembers, type NamedType, type Type } from '../../resolve/model.ts'
import type { Context } from '../context.ts'
import { dataPartsOf } from '../data-parts.ts'
import { stringLiteral } from '../escape.ts'
import { block, type Code, list, propertyName, sequence } from '../syntax.ts'

/** Emits `N_Rules`, from which the runtime's types learn what each literal is. */
export function emitRules({ contract, module, tokens = {} }: Context): void {
  const roots = contract.actions.map((action) => action.type)
  const types = [...reachableFrom(roots, (type) => dataPartsOf(type, false))]
    .filter(hasEntry)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
  const decimals = Object.entries(tokens).map(([name, count]) => signature(name, String(count)))
  const entries = types.map((type) => signature(type.name, entryOf(type)))
  module.addType({
    name: module.exported('Rules'),
    doc: 'What the builders check literals against.',
    type: record([signature('tokens', record(decimals)), signature('types', record(entries))]),
  })
}

/** Entries refer to each other by name, so the compiler meets no cycle in a recursive ABI. */
export function ruleOf(type: Type): Code {
  const inner = withoutWrappers(type)
  if (inner.kind === 'unknown' || inner.kind === 'optional') return 'never'
  if (inner.kind !== 'array') return stringLiteral(inner.name)
  return list([ruleOf(inner.item), ...(inner.length === undefined ? [] : [String(inner.length)])])
}

/** An alias of an array may hold itself. Any other is looked through. */
function hasEntry(type: NamedType): boolean {
  return type.kind !== 'alias' || withoutOptionals(type.shortcut).kind === 'array'
}

function entryOf(type: NamedType): Code {
  if (type.kind === 'alias') return ruleOf(type.shortcut)
  return record(
    type.kind === 'struct'
      ? type.fields.map((field) => signature(field.name, ruleOf(field.type)))
      : distinctMembers(type).map((member) => signature(member.spelling, ruleOf(member.type))),
  )
}

function signature(name: string, type: Code): Code {
  return sequence(propertyName(name), ': ', type, ';')
}

/** `objectType` indents badly inside itself. */
function record(signatures: readonly Code[]): Code {
  return signatures.length > 0 ? block(signatures) : 'Record<never, never>'
}

function withoutOptionals(type: Type): Type {
  return type.kind === 'optional' ? withoutOptionals(type.value) : type
}

/** Looks through optionals and aliases. It gives an optional only for an alias that is an optional of itself. */
function withoutWrappers(type: Type): Type {
  const seen = new Set<Type>()
  let inner = withoutOptionals(type)
  while (inner.kind === 'alias' && !hasEntry(inner)) {
    if (seen.has(inner)) return { kind: 'optional', value: inner }
    seen.add(inner)
    inner = withoutOptionals(inner.shortcut)
  }
  return inner
}
