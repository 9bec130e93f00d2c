import { quote } from '@abi2ts/text'
import type { Abi, AbiPath } from '../abi.ts'
import { AbiError } from '../diagnostics.ts'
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

/** @example 'struct "order", field "price"' */
export function describeSite(abi: Abi, site: Site): string {
  const noun = site[0] === 'action_results' ? 'result of' : NOUNS[site[0]]
  const owner = `${noun} ${quote(nameAt(abi, site))}`
  const field = fieldAt(abi, site)
  return field === undefined ? owner : `${owner}, field ${quote(field)}`
}

/** Makes the error for an ABI that goes past a limit at `site`. */
export type Limit = (site: Site, problem: string) => AbiError

export function limitIn({ abi, locate }: AbiDocument): Limit {
  return (site, problem) => new AbiError('limit', `${describeSite(abi, site)}: ${problem}`, locate(site))
}

/** @example '"a" → "b" → "a"' */
export function describeCycle(cycle: readonly { name: string }[]): string {
  const shown = cycle.slice(0, 4).map(({ name }) => quote(name))
  return [...shown, ...(cycle.length > shown.length ? ['…'] : []), shown[0]].join(' → ')
}
