import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchRoot } from '../support/project/paths.ts'

const read = (path) => readFileSync(join(scratchRoot, 'package', path), 'utf8')

test('no script is one that npm warns of at install, yet a git URL and a pack are built', () => {
  const { scripts } = JSON.parse(read('package.json'))
  expect(Object.keys(scripts).filter((name) => /^(?:(?:pre|post)?install|prepare)$/.test(name))).toEqual([])
  expect([scripts.preprepare, scripts.prepack]).toEqual([scripts.build, scripts.build])
})

// The bundler renames a declaration that shares its name with another, or with any type parameter. Rename one.
test('no declaration file, and so no hover, has a name that the bundler made up', () => {
  const files = readdirSync(join(scratchRoot, 'package'), { recursive: true }).filter((file) =>
    /\.d\.c?ts$/.test(file),
  )
  const madeUp = (file) => [...new Set(read(file).match(/\b\w+\$\d+\b|\b\w+_d_exports\b|\b_default\b/g))]
  expect(files).toContain(join('dist', 'runtime.d.ts'))
  expect(files.flatMap((file) => madeUp(file).map((name) => `${file}: ${name}`))).toEqual([])
})
