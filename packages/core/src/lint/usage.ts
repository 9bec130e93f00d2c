import type { Abi } from '../abi.ts'
import { nameAt, type Site } from '../resolve/reporter.ts'
import { type FaultSite, pathOf } from './fault.ts'
import type { Survey } from './survey.ts'

/**
 * A type, table, action or result, with the types that it holds and the things that hold it. Definitions that share a
 * name are one holder, because readers disagree on which of them counts.
 */
export interface Holder {
  /** @example 'action transfer' */
  label: string
  name: string
  section: Site[0]
  parts: Set<Holder>
  users: Set<Holder>
}

export const ENTRY_SECTIONS = ['tables', 'actions', 'action_results'] as const

/** Which tables, actions and results hold which types. */
export class Usage {
  /** Tables, then actions, then results. */
  readonly entries: Holder[]
  readonly #abi: Abi
  readonly #holders = new Map<string, Holder>()

  constructor({ abi, uses }: Survey) {
    this.#abi = abi
    const entries = ENTRY_SECTIONS.flatMap((section) =>
      abi[section].map((_, index) => this.holderAt([section, index])!),
    )
    this.entries = [...new Set(entries)]
    for (const { site, name } of uses) {
      const user = this.holderAt(site)!
      const part = this.#holder(`type ${name}`, name, 'types')
      user.parts.add(part)
      part.users.add(user)
    }
  }

  holderAt(site: FaultSite): Holder | undefined {
    if (site[0] === 'version' || site[0] === 'error_messages') return undefined
    const name = nameAt(this.#abi, site)
    return ENTRY_SECTIONS.some((section) => section === site[0])
      ? this.#holder(pathOf(this.#abi, site), name, site[0])
      : this.#holder(`type ${name}`, name, 'types')
  }

  #holder(label: string, name: string, section: Site[0]): Holder {
    let holder = this.#holders.get(label)
    if (!holder) {
      holder = { label, name, section, parts: new Set(), users: new Set() }
      this.#holders.set(label, holder)
    }
    return holder
  }
}

/** Walks from each source in turn, and gives every holder the value of the first source that reaches it. */
export function spread<T>(sources: Iterable<readonly [Holder, T]>, along: 'parts' | 'users'): Map<Holder, T> {
  const values = new Map<Holder, T>()
  for (const [source, value] of sources) {
    const pending = [source]
    for (const holder of pending) {
      if (values.has(holder)) continue
      values.set(holder, value)
      for (const next of holder[along]) pending.push(next)
    }
  }
  return values
}

/** The holders that `sources` lead to, themselves included. */
export function closure(sources: readonly Holder[], along: 'parts' | 'users'): Set<Holder> {
  const found = new Set(sources)
  for (const holder of found) for (const next of holder[along]) found.add(next)
  return found
}
