// The `calls` section of ABI 1.3 lists the functions that other contracts may call. No module has code for them, but
// a deployed caller breaks when one goes or its bytes change.
import { isRecord } from '@abi2ts/text'
import { AbiError } from '../diagnostics.ts'
import { DEFINITION_PARTS, LIMITS } from '../limits.ts'
import type { AbiDocument } from '../parse/document.ts'
import { countSuffixes } from '../parse/shape.ts'
import type { Contract, Entry } from '../resolve/model.ts'
import { Scope } from '../resolve/scope.ts'
import { checkWeight } from '../resolve/weight.ts'

export interface Call {
  name: string
  /** The number by which a caller picks the function. A node gives a large one as text, and a compiler as a number. */
  id: unknown
  /** The type of the arguments. */
  data: Entry
  /** `undefined` if the function returns nothing. */
  result: Entry | undefined
}

function text(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : ''
}

/**
 * Resolves a document's calls against its types. Earlier releases ignored the section, so an entry of the wrong shape
 * is passed over. This also refuses an ABI that is too large to compare, because the calls count towards that.
 */
export function resolveCalls(document: AbiDocument, contract: Contract): Call[] {
  const listed: unknown[] = Array.isArray(document.calls) ? document.calls : []
  const entries = listed.filter(isRecord).filter(({ name }) => typeof name === 'string')
  const texts = entries.flatMap(({ name, id, type, result_type }) => [name, id, type, result_type].map(text))
  const limit = (problem: string): AbiError =>
    new AbiError('limit', `calls: ${problem}`, document.locate(['calls']))
  if (texts.some(({ length }) => length > LIMITS.nameLength))
    throw limit(`a name is longer than the limit of ${LIMITS.nameLength} characters.`)
  const parts = texts.reduce((sum, part) => sum + countSuffixes(part) + (part.length >> 5), 0)
  checkWeight(document, contract, 'diff', entries.length * DEFINITION_PARTS + parts)

  const scope = new Scope((_site, problem) => limit(problem), undefined)
  for (const type of contract.types) scope.types.set(type.name, type)
  // Of two calls with one name, the last counts.
  return [...new Map(entries.map((entry) => [text(entry.name), entry]))].map(([name, entry]) => {
    // The site would only be used to word a warning, and this scope gives none.
    const resolve = (spelling: string): Entry => ({ name, ...scope.resolve(spelling, ['actions', 0]) })
    const result = text(entry.result_type)
    return {
      name,
      id: entry.id,
      data: resolve(text(entry.type)),
      result: result ? resolve(result) : undefined,
    }
  })
}

/** The types that the calls take and return. */
export function callEntries(calls: readonly Call[]): { data: Entry[]; results: Entry[] } {
  return { data: calls.map(({ data }) => data), results: calls.flatMap(({ result }) => result ?? []) }
}

/** The calls that both sides have, but under different ids. */
export function changedIds(before: readonly Call[], after: readonly Call[]): [before: Call, after: Call][] {
  const current = new Map(after.map((call) => [call.name, call]))
  return before.flatMap((old): [Call, Call][] => {
    const call = current.get(old.name)
    if (!call || !text(old.id) || !text(call.id)) return []
    // As a JSON number, an id past 2^53 has lost digits. The other id is then rounded in the same way.
    const isSame = typeof old.id === typeof call.id ? old.id === call.id : Number(old.id) === Number(call.id)
    return isSame ? [] : [[old, call]]
  })
}
