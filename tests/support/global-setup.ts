import { mkdirSync, rmSync } from 'node:fs'
import { corpusDir } from './corpus.ts'
import { pack } from './installed.ts'
import { scratchRoot } from './paths.ts'

export function setup() {
  if (!corpusDir) console.warn('ABI_CORPUS is not set, so the corpus tests are skipped.')
  mkdirSync(scratchRoot, { recursive: true })
  pack()
  return () => rmSync(scratchRoot, { recursive: true, force: true })
}
