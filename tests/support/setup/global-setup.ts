import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { corpusDir } from '../abi/corpus.ts'
import { chromiumPath } from '../browser/chromium.ts'
import { pack } from '../project/installed.ts'
import { scratchRoot } from '../project/paths.ts'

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
