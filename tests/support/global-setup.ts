import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { chromiumPath } from './chromium.ts'
import { corpusDir } from './corpus.ts'
import { pack } from './installed.ts'
import { scratchRoot } from './paths.ts'

export function setup() {
  if (!corpusDir) console.warn('ABI_CORPUS is not set, so the corpus tests are skipped.')
  else if (!existsSync(corpusDir)) throw new Error(`ABI_CORPUS names ${corpusDir}, which does not exist.`)
  if (!chromiumPath) {
    if (process.env.REQUIRE_BROWSER)
      throw new Error('REQUIRE_BROWSER is set, but there is no chromium on PATH.')
    console.warn('There is no chromium on PATH, so the browser tests are skipped.')
  }
  mkdirSync(scratchRoot, { recursive: true })
  pack()
  return () => rmSync(scratchRoot, { recursive: true, force: true })
}
