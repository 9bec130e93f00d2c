import { reachableFrom, settleChains } from '../../resolve/graph.ts'
import { type Alias, distinctMembers, type NamedType, type Type } from '../../resolve/model.ts'
import { runtime } from '../codecs/calls.ts'
import type { Context } from '../context.ts'
import { dataPartsOf } from '../data-parts.ts'
import { stringLiteral } from '../escape.ts'
import { block, type Code, list, object, property, propertyName, sequence } from '../syntax.ts'

/** How the rules are spelt: as a type for the compiler, or as a value for the builders. */
interface Notation {
  /** The rule of a type that can have no value, such as an unknown one. */
  none: string
  record(entries: readonly (readonly [string, Code])[]): Code
}

const AS_TYPE: Notation = {
  none: 'never',
  // This uses `block`, because ts-morph indents an `objectType` wrongly inside another.
  record: (entries) =>
    entries.length > 0
      ? block(entries.map(([name, type]) => sequence(propertyName(name), ': ', type, ';')))
      : 'Record<never, never>',
}

const AS_VALUE: Notation = { none: 'null', record: (entries) => object(entries.map(property)) }

/**
 * Emits the rules of an exact module, which give the ABI type of each field. Structs, variants and aliases of arrays
 * each have an entry. Entries refer to each other by name, so a recursive ABI makes no cycle.
 */
export class Rules {
  readonly #context: Context
  readonly #types: NamedType[]
  /** The type behind each alias that has no entry. An alias that only leads back to itself, as `a = a?`, is missing. */
  readonly #meanings = new Map<Alias, Type | undefined>()

  constructor(context: Context) {
    const roots = context.contract.actions.map((action) => action.type)
    const types = [...reachableFrom(roots, (type) => dataPartsOf(type, false))]
    this.#context = context
    this.#types = types.filter((type) => !isSeenThrough(type)).sort((a, b) => (a.name < b.name ? -1 : 1))
    settleChains(
      types.filter(isSeenThrough),
      (alias) => [withoutOptionals(alias.shortcut)].find(isSeenThrough),
      (alias) => this.#meanings.set(alias, this.#meaningOf(alias.shortcut)),
      () => {},
    )
  }

  /** The name of the constant that holds the rules. */
  get name(): string {
    return this.#context.module.local('exactRules')
  }

  /** Emits `N_Rules`, and the same as a constant. */
  emit(): void {
    const { module } = this.#context
    const doc =
      'The ABI type of each field, which the builders check literals against. Only generated code uses it.'
    module.addType({ name: module.exported('Rules'), doc, type: this.#all(AS_TYPE) })
    module.addConstant({ name: this.name, type: runtime(module, 'ExactRules'), value: this.#all(AS_VALUE) })
  }

  typeOf(type: Type): Code {
    return this.#rule(type, AS_TYPE)
  }

  valueFor(type: Type): Code {
    return this.#rule(type, AS_VALUE)
  }

  #all(notation: Notation): Code {
    const { tokens = {} } = this.#context
    return notation.record([
      ['tokens', notation.record(Object.entries(tokens).map(([code, count]) => [code, String(count)]))],
      ['types', notation.record(this.#types.map((type) => [type.name, this.#entry(type, notation)]))],
    ])
  }

  #entry(type: NamedType, notation: Notation): Code {
    if (type.kind === 'alias') return this.#rule(type.shortcut, notation)
    return notation.record(
      type.kind === 'struct'
        ? type.fields.map((field) => [field.name, this.#rule(field.type, notation)])
        : distinctMembers(type).map((member) => [member.spelling, this.#rule(member.type, notation)]),
    )
  }

  #rule(type: Type, notation: Notation): Code {
    const inner = this.#meaningOf(type)
    if (!inner || inner.kind === 'unknown' || inner.kind === 'optional') return notation.none
    if (inner.kind !== 'array') return stringLiteral(inner.name)
    return list([
      this.#rule(inner.item, notation),
      ...(inner.length === undefined ? [] : [String(inner.length)]),
    ])
  }

  #meaningOf(type: Type): Type | undefined {
    const inner = withoutOptionals(type)
    return isSeenThrough(inner) ? this.#meanings.get(inner) : inner
  }
}

/** Whether the rules name an alias's target in its place. An alias of an array may hold itself, so it needs an entry. */
function isSeenThrough(type: Type): type is Alias & { shortcut: Exclude<Type, { kind: 'array' }> } {
  return type.kind === 'alias' && withoutOptionals(type.shortcut).kind !== 'array'
}

function withoutOptionals(type: Type): Type {
  return type.kind === 'optional' ? withoutOptionals(type.value) : type
}
