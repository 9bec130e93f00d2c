import { quote } from '@abi2ts/text'
import { distance } from 'fastest-levenshtein'
import { BUILTINS } from './builtins.ts'

/** Suggests the candidate nearest to `word`, as ` Did you mean "asset"?`. Gives `''` if none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  let best: string | undefined
  let bound = word.length > 3 ? 3 : 2
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bound) continue
    const edits = distance(word.toLowerCase(), candidate.toLowerCase())
    if (edits < bound) {
      best = candidate
      bound = edits
    }
  }
  return best === undefined ? '' : ` Did you mean ${quote(best)}?`
}

/** Each suggestion scans every name, so only the first faults get one. */
const MAX_SUGGESTIONS = 20

/** Makes a function that suggests a builtin, or one of the ABI's own names, for an unknown type. */
export function typeSuggester(defined: () => Iterable<string>): (name: string) => string {
  let count = 0
  return (name) => (count++ < MAX_SUGGESTIONS ? didYouMean(name, [...BUILTINS.keys(), ...defined()]) : '')
}
