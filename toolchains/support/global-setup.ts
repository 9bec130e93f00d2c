import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync } from 'node:fs'
import { chromiumPath } from '../../tests/support/browser/chromium.ts'
import { root } from '../../tests/support/project/paths.ts'
import { scratchRoot } from './paths.ts'

export function setup() {
  if (!chromiumPath) {
    if (process.env.REQUIRE_BROWSER)
      throw new Error('REQUIRE_BROWSER is set, but there is no chromium on PATH.')
    console.warn('There is no chromium on PATH, so the browser tests are skipped.')
  }
  const clean = () => rmSync(scratchRoot, { recursive: true, force: true })
  clean()
  mkdirSync(scratchRoot)
  const args = [
    'pack',
    '--ignore-scripts',
    '--silent',
    '--no-update-notifier',
    '--pack-destination',
    scratchRoot,
  ]
  const tarball = execFileSync('npm', args, { cwd: root, encoding: 'utf8' }).trim()
  execFileSync('tar', ['xzf', tarball], { cwd: scratchRoot })
  return clean
}
