import { expect, test } from 'vitest'
import { project } from '#support/project/cli.ts'
import { createMatcher, expand } from './globs.ts'

const ROOT = '/app/home (old)/[me]'
const FILES = [
  'app/(shop)/a.abi',
  'app/(shop)/[id]/b.abi',
  'app/(shop)/i/c.abi',
  'app/shop/d.abi',
  'app/[[...slug]]/@modal/e.abi',
  'lib/i/f.abi',
  'lib/!x/g.abi',
]
const { fs } = project(Object.fromEntries(FILES.map((file) => [`${ROOT}/${file}`, ''])))
const host = { fs, cwd: ROOT, env: {} }
const letters = (paths) =>
  paths
    .map((path) => path.at(-5))
    .sort()
    .join('')

test.each([
  ['app/(shop)/*.abi', 'a'],
  ['./app/(shop)/**', 'abc'],
  // On Windows, a backslash separates folders and cannot escape anything.
  ...(process.platform === 'win32' ? [] : [['app/\\(shop\\)/*.abi', 'a']]),
  [`${ROOT}/app/(shop)/*.abi`, 'a'],
  ['../[me]/app/(shop)/[id]/*.abi', 'b'],
  ['app/[[...slug]]/@modal/*.abi', 'e'],
  ['**/(shop)/*.abi', 'a'],
  ['*/(shop)/[id]/b.abi', 'b'],
  ['app/*/[id]/*.{abi,json}', 'b'],
  ['{app,lib}/(shop)/*.abi', 'a'],
  ['{app/shop,lib/i}/*.abi', 'df'],
  ['lib/[id]/*.abi', 'f'],
  ['lib/!*/*.abi', 'g'],
  ['lib/!(i)/*.abi', 'g'],
  ['app/(shop)', ''],
])('%s names the same files for a search and for a match', async (pattern, wanted) => {
  const matched = FILES.map((file) => `${ROOT}/${file}`).filter(await createMatcher(host, ROOT, pattern))
  expect([letters(await expand(host, ROOT, pattern)), letters(matched)]).toEqual([wanted, wanted])
})

test('a matcher sees a folder that is made later', async () => {
  const { fs } = project()
  const matches = await createMatcher({ ...host, fs }, '/app', '(shop)/*.abi')
  fs.mkdirSync('/app/(shop)')
  expect(['/app/(shop)/a.abi', '/app/shop/a.abi'].map(matches)).toEqual([true, false])
})
