import { settleChains } from '../resolve/graph.ts'
import { nameOnNodes } from '../resolve/on-nodes.ts'
import { NODE_CALLS } from './checks/depth.ts'
import { isCommonBuiltin } from './checks/expressions.ts'
import type { DefinitionOf, Survey, Use } from './survey.ts'

type Alias = DefinitionOf<'alias'>

/**
 * Looks up an ABI's types as a node does while it loads the ABI (Leap 5.0.3, abi_serializer.cpp: `set_abi` and
 * `validate`). Our resolver takes every suffix off a type before it looks up the name. A node takes off only one, so it
 * can find a type whose name itself ends in a suffix.
 */
export class NodeTypes {
  /** For each alias that is not part of a cycle, how many aliases its chain has from there on. */
  readonly lengths = new Map<Alias, number>()
  readonly cycles: Alias[][] = []
  readonly #survey: Survey
  readonly #aliases = new Map<string, Alias>()
  readonly #structs: Map<string, number>
  /** The aliases whose chain does not end in a type. */
  readonly #dangling = new Set<Alias | undefined>()
  /** For each alias, the index of the struct that it leads to when it is used as a base. */
  readonly #bases = new Map<Alias, number | undefined>()
  /** The indexes of the aliases and structs that are part of a cycle. */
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
    // A node looks up a base without taking off any suffix, so the chains are walked again in that way.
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

  /**
   * Whether nodes find no usable type under this name. If the name is an alias, the fault lies further along its chain.
   */
  missesAt(use: Use): boolean {
    const name = this.nameAt(use)
    if (use.site[2] === 'base')
      return this.#base(name) === undefined && !this.#dangling.has(this.aliasAt(use))
    return !isCommonBuiltin(name) && this.#survey.registry.definitions(name).length === 0
  }

  /**
   * Whether nodes take an alias's name for a type that already exists, and so refuse it. At that point they know all
   * the structs, and the aliases that come before this one.
   */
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
