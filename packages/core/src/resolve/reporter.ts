import { quote } from '@abi2ts/text'
import type { Abi, AbiPath } from '../abi.ts'
import { AbiError, comparePlaces, type Diagnostic, type WarningCode } from '../diagnostics.ts'
import type { AbiDocument } from '../parse/document.ts'

export const NOUNS = {
  types: 'alias',
  structs: 'struct',
  variants: 'variant',
  actions: 'action',
  tables: 'table',
  action_results: 'result',
} as const

export type Section = keyof typeof NOUNS

/** A path that starts at an entry of a section. */
export type Site = readonly [section: Section, index: number, ...rest: AbiPath]

export function nameAt(abi: Abi, [section, index]: Site): string {
  const entry = abi[section][index]!
  return 'name' in entry ? entry.name : entry.new_type_name
}

/** The name of the field that a path leads into, if it does. */
export function fieldAt(abi: Abi, [, index, key, position]: AbiPath): string | undefined {
  return key === 'fields' ? abi.structs[index as number]!.fields[position as number]!.name : undefined
}

/** Collects warnings, and words and locates each from its site. */
export class Reporter {
  readonly #document: AbiDocument
  readonly #warnings: Diagnostic[] = []

  constructor(document: AbiDocument) {
    this.#document = document
  }

  /** In the order of the source. */
  get warnings(): Diagnostic[] {
    return this.#warnings.toSorted(comparePlaces)
  }

  warn(code: WarningCode, site: Site, problem: string): void {
    const message = `${this.#describe(site)}: ${problem}`
    this.#warnings.push({ severity: 'warning', code, message, ...this.#document.locate(site) })
  }

  limit(site: Site, problem: string): AbiError {
    return new AbiError('limit', `${this.#describe(site)}: ${problem}`, this.#document.locate(site))
  }

  #describe(site: Site): string {
    const { abi } = this.#document
    const noun = site[0] === 'action_results' ? 'result of' : NOUNS[site[0]]
    const owner = `${noun} ${quote(nameAt(abi, site))}`
    const field = fieldAt(abi, site)
    return field === undefined ? owner : `${owner}, field ${quote(field)}`
  }
}

/** @example '"a" → "b" → "a"' */
export function describeCycle(cycle: readonly { name: string }[]): string {
  const shown = cycle.slice(0, 4).map(({ name }) => quote(name))
  return [...shown, ...(cycle.length > shown.length ? ['…'] : []), shown[0]].join(' → ')
}
