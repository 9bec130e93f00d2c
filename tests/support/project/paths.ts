import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../..', import.meta.url))

/** Inside `tests`, so that scratch projects find the clients and bundlers installed there. */
export const scratchRoot = join(root, 'tests/.tmp')

export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), content)
  }
  return dir
}

export function scratchDir(files = {}) {
  return writeFiles(mkdtempSync(join(scratchRoot, 'p-')), files)
}

export const fixtureNames = readdirSync(join(root, 'fixtures'))
  .filter((file) => file.endsWith('.abi.json'))
  .map((file) => file.replace('.abi.json', ''))

export function fixtureText(name) {
  return readFileSync(join(root, 'fixtures', `${name}.abi.json`), 'utf8')
}

export function fixture(name) {
  return JSON.parse(fixtureText(name))
}
