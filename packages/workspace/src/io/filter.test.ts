import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '#support/project/cli.ts'
import { createFilter } from './filter.ts'

const FILES = [
  'a.abi',
  'src/b.abi',
  'src/old/c.abi',
  'src/older/d.abi',
  'lib/old/e.abi',
  '!x/f.abi',
  '(g)/g.abi',
]
const { fs } = project(Object.fromEntries(FILES.map((file) => [file, ''])))
const root = resolve('/app')

test.each([
  [['src/**/*.abi', '!src/old/**'], 'bd'],
  [['!src/old/**', 'src/**/*.abi'], 'bd'],
  [['src', '!./src/old'], 'bd'],
  [[/\.abi$/, '!**/old'], 'abdfg'],
  [['src', '!src/old', '!src/older/d.abi'], 'b'],
  [['!src', '!lib'], 'afg'],
  ['!**/old/**', 'abdfg'],
  ['src/old', 'c'],
  ['src/old/', 'c'],
  ['**/old', 'ce'],
  ['{src,lib}/old', 'ce'],
  ['.', 'abcdefg'],
  ['src/*', 'b'],
  ['src/*/', 'cd'],
  ['!(src)/old/*', 'e'],
  ['!x', 'f'],
  ['(g)', 'g'],
  [[], ''],
])('%j lets through %j', async (patterns, wanted) => {
  const passes = await createFilter({ fs, cwd: root, env: {} }, root, patterns)
  const passed = FILES.filter((file) => passes(resolve(root, file)))
  expect(passed.map((file) => file.at(-5)).join('')).toBe(wanted)
})
