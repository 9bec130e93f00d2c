import { quote } from '@abi2ts/text'
import type { AbiPath } from '../abi.ts'
import { AbiError, type Diagnostic, type WarningCode } from '../diagnostics.ts'
import type { AbiDocument } from '../parse/document.ts'

const NOUNS = {
  types: 'alias',
  structs: 'struct',
  variants: 'variant',
  actions: 'action',
  tables: 'table',
  action_results: 'result of',
} as const

export type Section = keyof typeof NOUNS

/** A path that starts at an entry of a section. */
export type Site = readonly [section: Section, index: number, ...rest: AbiPath]

/** Collects warnings, and words and locates each from its site. */
export class Reporter {
  readonly #document: AbiDocument
  readonly #warnings: Diagnostic[] = []

  constructor(document: AbiDocument) {
    this.#document = document
  }

  /** In the order of the source. */
  get warnings(): Diagnostic[] {
    return this.#warnings.toSorted(
      (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
    )
  }

  warn(code: WarningCode, site: Site, problem: string): void {
    const message = `${this.#describe(site)}: ${problem}`
    this.#warnings.push({ severity: 'warning', code, message, ...this.#document.locate(site) })
  }

  limit(site: Site, problem: string): AbiError {
    return new AbiError('limit', `${this.#describe(site)}: ${problem}`, this.#document.locate(site))
  }

  #describe([section, index, key, position]: Site): string {
    const entry = this.#document.abi[section][index]!
    const owner = `${NOUNS[section]} ${quote('name' in entry ? entry.name : entry.new_type_name)}`
    if (key !== 'fields' || !('fields' in entry)) return owner
    return `${owner}, field ${quote(entry.fields[position as number]!.name)}`
  }
}

/** @example '"a" → "b" → "a"' */
export function describeCycle(cycle: readonly { name: string }[]): string {
  const shown = cycle.slice(0, 4).map(({ name }) => quote(name))
  return [...shown, ...(cycle.length > shown.length ? ['…'] : []), shown[0]].join(' → ')
}
