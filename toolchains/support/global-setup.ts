import { mkdirSync, rmSync } from 'node:fs'
import { checkForBrowser } from '../../tests/support/browser/chromium.ts'
import { pack } from '../../tests/support/project/installed.ts'
import { scratchRoot } from './paths.ts'

export function setup() {
  checkForBrowser()
  const clean = () => rmSync(scratchRoot, { recursive: true, force: true })
  clean()
  mkdirSync(scratchRoot)
  pack(scratchRoot)
  return clean
}
