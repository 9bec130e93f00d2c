import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { corpusDir } from '../abi/corpus.ts'
import { checkForBrowser } from '../browser/chromium.ts'
import { pack } from '../project/installed.ts'
import { scratchRoot } from '../project/paths.ts'

export function setup() {
  if (!corpusDir) console.warn('ABI_CORPUS is not set, so the corpus tests are skipped.')
  else if (!existsSync(corpusDir)) throw new Error(`ABI_CORPUS names ${corpusDir}, which does not exist.`)
  checkForBrowser()
  mkdirSync(scratchRoot, { recursive: true })
  pack()
  // Windows keeps a folder for a moment after the process that ran in it has ended.
  return () => rmSync(scratchRoot, { recursive: true, force: true, maxRetries: 10 })
}
