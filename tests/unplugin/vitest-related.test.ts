import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { root, writeFiles } from '../support/project/paths.ts'
import { withAction } from '../support/unplugin/edited-abi.ts'
import { passedIn, RELATED_PROJECT } from '../support/unplugin/related-tests.ts'

async function vitest(dir, ...args) {
  const command = [join(root, 'node_modules/vitest/vitest.mjs'), ...args, '--reporter=json']
  const { code, stdout, stderr } = await runNode(command, join(dir, 'app'))
  expect(code, stderr).toBe(0)
  return passedIn(stdout)
}

test.each(['../lib/token.abi', '../lib/abi2ts.config.json'])(
  'vitest related %s runs the test that depends on it',
  async (file) => {
    expect(await vitest(installedProject(RELATED_PROJECT), 'related', file, '--run')).toEqual(['outside'])
  },
)

test('vitest run --changed runs the tests that import an edited ABI', async () => {
  const dir = installedProject({ ...RELATED_PROJECT, '.gitignore': 'node_modules\n.cache' })
  const git = (...args) => execFileSync('git', args, { cwd: dir, stdio: 'pipe' })
  git('init')
  git('add', '.')
  git('-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', 'commit', '-m', 'start')
  writeFiles(dir, { 'app/shop.abi.json': withAction('edited') })
  expect(await vitest(dir, 'run', '--changed')).toEqual(['direct', 'indirect'])
})
