// Follows the README and the manual with the packed package, from an empty folder and with packages from the registry.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { serveExampleToken } from '../contract/example.ts'
import { follow, terminal } from '../support/docs/follow.ts'
import { blocksOf, pagePaths } from '../support/docs/pages.ts'
import { scratchRoot } from '../support/project/paths.ts'

const QUICK_START = 'docs/start/quick-start.md'

/** These pages have tests of their own, with the tools that they describe or in a clone of the repository. */
const TESTED_ELSEWHERE = ['docs/guides/bundlers.md', 'docs/guides/contract-tests.md']

const hasCode = (path) =>
  blocksOf(path).some((block) => block.isRun && !block.isQuote && ['sh', 'ts'].includes(block.language))
const pages = pagePaths.filter((path) => ![QUICK_START, ...TESTED_ELSEWHERE].includes(path) && hasCode(path))

const home = realpathSync(mkdtempSync(join(tmpdir(), 'abi2ts-manual-')))
const app = join(home, 'my-app')
const tarball = readdirSync(scratchRoot).find((file) => file.endsWith('.tgz'))
let node = null

/** Every page's code must compile with the settings that `tsc --init` writes. */
async function expectToCompile(shell) {
  expect(await shell.run('node_modules/.bin/tsc --noEmit')).toEqual({ output: '', failed: false })
}

beforeAll(async () => {
  node = await serveExampleToken()
  const shell = terminal(home)
  // The page tells the reader in words to copy the tarball into the new folder.
  const run = (script) => {
    if (script.includes(tarball)) cpSync(join(scratchRoot, tarball), join(app, tarball))
    return shell.run(script)
  }
  await follow(QUICK_START, { ...shell, run }, node.url)
}, 600_000)

afterAll(async () => {
  await node?.stop()
  rmSync(home, { recursive: true, force: true })
})

test('the quick start ends in a project that compiles', () => expectToCompile(terminal(app)))

test.each(pages)('%s compiles, and prints what it shows', async (path) => {
  const dir = join(home, path.replace(/\W/g, '-'))
  mkdirSync(dir)
  // The README starts from a project with no ABI and no config, and the other pages from the quick start's.
  const start = path === 'README.md' ? [] : ['abi2ts.config.ts', 'token.abi.json', 'src/contracts']
  for (const file of ['package.json', 'tsconfig.json', ...start])
    cpSync(join(app, file), join(dir, file), { recursive: true })
  symlinkSync(join(app, 'node_modules'), join(dir, 'node_modules'))
  const shell = terminal(dir)
  await follow(path, shell, node.url)
  await expectToCompile(shell)
})
