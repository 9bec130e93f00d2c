import { expect, test, vi } from 'vitest'
import { displayPath } from './files.ts'
import { createMatcher } from './globs.ts'
import { nodeHost } from './host.ts'

vi.mock('node:path', async (original) => (await original()).win32)

const host = nodeHost('C:\\app')

test.each([
  ['abis\\*.abi', 'C:\\app\\abis\\a.abi', true],
  ['abis/a.abi', 'c:\\app\\abis\\a.abi', true],
  ['*/abis/*.abi', 'D:\\abis\\a.abi', false],
  ['./**/*.abi', 'D:\\abis\\a.abi', false],
  ['**/*.abi', 'D:\\abis\\a.abi', true],
  ['D:\\abis\\*.abi', 'D:\\abis\\a.abi', true],
  ['D:/abis/*.abi', 'C:\\abis\\a.abi', false],
])('%s against %s is %s', async (pattern, path, wanted) => {
  expect((await createMatcher(host, host.cwd, pattern))(path)).toBe(wanted)
})

test('a path on another drive is shown whole', () => {
  const paths = ['D:\\a.abi', 'C:\\app\\..b\\a.abi']
  expect(paths.map((path) => displayPath(host, path))).toEqual(['D:\\a.abi', '..b/a.abi'])
})
