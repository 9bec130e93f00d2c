import { settleChains } from '../resolve/graph.ts'
import { nameOnNodes } from '../resolve/on-nodes.ts'
import { NODE_CALLS } from './checks/depth.ts'
import { isCommonBuiltin } from './checks/expressions.ts'
import type { DefinitionOf, Survey, Use } from './survey.ts'

type Alias = DefinitionOf<'alias'>

/** An ABI's types as a node finds them while it loads the ABI. Unlike the resolver, it lets a name hold suffixes. */
export class NodeTypes {
  /** Each alias outside a cycle, with the number of aliases from it to the end. */
  readonly lengths = new Map<Alias, number>()
  readonly cycles: Alias[][] = []
  readonly #survey: Survey
  readonly #aliases = new Map<string, Alias>()
  readonly #structs: Map<string, number>
  /** The aliases that end in no type. */
  readonly #dangling = new Set<Alias | undefined>()
  /** The struct that an alias names as a base. */
  readonly #bases = new Map<Alias, number | undefined>()
  /** The indexes of the aliases, and of the structs, that lead back to themselves. */
  readonly #circular = { types: new Set<number>(), structs: new Set<number>() }

  constructor(survey: Survey) {
    const { abi, registry, uses } = survey
    this.#survey = survey
    this.#structs = new Map(abi.structs.map(({ name }, index) => [name, index]))
    for (const name of registry.names()) {
      const [first] = registry.definitions(name)
      if (first?.kind === 'alias' && !isCommonBuiltin(name)) this.#aliases.set(name, first)
    }
    const onCycle = (cycle: Alias[]): void => {
      if (!this.#dangling.has(cycle[0])) this.cycles.push(cycle)
      for (const alias of cycle) {
        this.#dangling.add(alias)
        this.#circular.types.add(alias.index)
      }
    }

    settleChains(
      this.#aliases.values(),
      (alias) => this.aliasAt(uses[alias.index]!),
      (alias) => {
        const use = uses[alias.index]!
        const next = this.aliasAt(use)
        this.lengths.set(alias, 1 + ((next && this.lengths.get(next)) ?? 0))
        if (this.stopsAt(use)) this.#dangling.add(alias)
      },
      onCycle,
    )
    // A second walk takes each name whole, as a base's is taken.
    settleChains(
      this.#aliases.values(),
      (alias) => this.#aliases.get(alias.entry.type),
      (alias) => this.#bases.set(alias, this.#base(alias.entry.type)),
      onCycle,
    )
    settleChains(
      abi.structs.keys(),
      (index) => (abi.structs[index]!.base ? this.#base(abi.structs[index]!.base) : undefined),
      () => {},
      (cycle) => {
        for (const index of cycle) this.#circular.structs.add(index)
      },
    )
  }

  nameAt({ site, spelling }: Use): string {
    return site[2] === 'base' ? spelling : nameOnNodes(spelling, site[2] === 'fields')
  }

  aliasAt(use: Use): Alias | undefined {
    return this.#aliases.get(this.nameAt(use))
  }

  /** Whether nodes refuse the ABI when they come to this use. */
  stopsAt(use: Use): boolean {
    if (this.missesAt(use) || this.#dangling.has(this.aliasAt(use))) return true
    const [section, index, key] = use.site
    return section === 'types'
      ? this.#circular.types.has(index)
      : key === 'base' && this.#circular.structs.has(index)
  }

  /** Whether they find nothing that will do under the name, and no alias further on is to blame. */
  missesAt(use: Use): boolean {
    const name = this.nameAt(use)
    if (use.site[2] === 'base')
      return this.#base(name) === undefined && !this.#dangling.has(this.aliasAt(use))
    return !isCommonBuiltin(name) && this.#survey.registry.definitions(name).length === 0
  }

  /** Whether an alias's own name reads as a type already, with the structs and the aliases before it known. */
  isTaken({ name, index }: Alias): boolean {
    let next = nameOnNodes(name, false)
    for (let calls = 0; calls < NODE_CALLS; calls++) {
      const alias = this.#aliases.get(next)
      if (!alias || alias.index >= index) break
      next = nameOnNodes(alias.entry.type, false)
    }
    return isCommonBuiltin(next) || this.#structs.has(next)
  }

  #base(name: string): number | undefined {
    const alias = this.#aliases.get(name)
    return alias ? this.#bases.get(alias) : this.#structs.get(name)
  }
}
