import { quote } from '@abi2ts/text'
import { distance } from 'fastest-levenshtein'

/** ` Did you mean "asset"?` for the candidate nearest to `word`, or `''` when none is near. */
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
