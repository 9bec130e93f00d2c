import type { Abi } from '../abi.ts'
import { BUILTINS } from '../builtins.ts'
import { parseTypeExpression, type TypeExpression } from '../resolve/expression.ts'
import type { Contract, NamedType, Type } from '../resolve/model.ts'
import { type Definition, TypeRegistry } from '../resolve/registry.ts'
import type { Site } from '../resolve/reporter.ts'

/** A place where the ABI names a type. */
export interface Use extends TypeExpression {
  site: Site
  spelling: string
}

export type DefinitionOf<Kind> = Extract<Definition, { kind: Kind }>

/** What all the checks read: an ABI as it was written and as it was resolved, with the indexes that they need. */
export class Survey {
  readonly abi: Abi
  readonly contract: Contract
  readonly registry: TypeRegistry
  /** Every place that names a type. The aliases come first, so `uses[i]` is the target of `abi.types[i]`. */
  readonly uses: Use[] = []
  readonly #types: Map<string, NamedType>
  readonly #aliases = new Map<string, DefinitionOf<'alias'>>()

  constructor(contract: Contract) {
    const { abi } = contract
    this.abi = abi
    this.contract = contract
    this.registry = new TypeRegistry(abi)
    this.#types = new Map(contract.types.map((type) => [type.name, type]))
    for (const name of this.registry.names()) {
      const [winner] = this.registry.definitions(name)
      if (winner?.kind === 'alias' && !BUILTINS.has(name)) this.#aliases.set(name, winner)
    }

    const add = (spelling: string, ...site: Site): void => {
      const { name, suffixes } = parseTypeExpression(spelling)
      this.uses.push({ site, spelling, name, suffixes })
    }
    for (const [index, { type }] of abi.types.entries()) add(type, 'types', index, 'type')
    for (const [index, { base, fields }] of abi.structs.entries()) {
      if (base) add(base, 'structs', index, 'base')
      for (const [at, { type }] of fields.entries()) add(type, 'structs', index, 'fields', at, 'type')
    }
    for (const [index, { types }] of abi.variants.entries()) {
      for (const [at, type] of types.entries()) add(type, 'variants', index, 'types', at)
    }
    for (const section of ['tables', 'actions'] as const) {
      for (const [index, { type }] of abi[section].entries()) add(type, section, index, 'type')
    }
    for (const [index, { result_type }] of abi.action_results.entries()) {
      add(result_type, 'action_results', index, 'result_type')
    }
  }

  /** What a name resolved to. */
  typeOf(name: string): Type | undefined {
    return BUILTINS.get(name) ?? this.#types.get(name)
  }

  /** The aliases that our resolver and WharfKit follow: the first of each name, unless that name is a builtin's. */
  get aliases(): ReadonlyMap<string, DefinitionOf<'alias'>> {
    return this.#aliases
  }
}
