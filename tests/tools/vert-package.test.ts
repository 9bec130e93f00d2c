// docs/contract-tests.md, followed with the packed package.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { commands, cppExample, libraries, pageFiles } from '../contract/page.ts'
import { serveAbis } from '../support/node/server.ts'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { root, writeFiles } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'
import { contract } from '../support/vert/wat.ts'

const files = await pageFiles()

function runAbi2ts(dir, name, ...more) {
  const args = commands
    .find((line) => line.startsWith(`npx abi2ts ${name}`))
    .split(' ')
    .slice(2)
  return runNode(['node_modules/abi2ts/dist/cli/abi2ts.cjs', ...args, ...more], dir)
}

async function generated(more) {
  const dir = installedProject({ ...files, ...more })
  for (const [name, source] of Object.entries(libraries)) {
    const link = join(dir, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(source, link, 'junction')
  }
  expect(await runAbi2ts(dir, 'generate')).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('warning'),
  })
  return dir
}

const GLOBALS = {
  'globals.d.ts': `declare function it(name: string, run: () => unknown): void
    declare function beforeEach(run: () => unknown): void`,
}

test.each(['5.0', '7'])('the examples compile on TypeScript %s', async (version) => {
  const options = { types: ['node'], skipLibCheck: true }
  const dir = await generated({ ...GLOBALS, 'tsconfig.json': tsconfig(options, version) })
  expect(await runTsc(dir, version)).toEqual([])
})

test('the example passes as an ES module, under Vitest', async () => {
  const dir = await generated({ 'vitest.config.js': 'export default {}' })
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  const { stdout, stderr } = await runNode(
    [vitest, 'run', '--globals', '--testTimeout=0', '--hookTimeout=0'],
    dir,
    { NO_COLOR: '1' },
  )
  expect(stdout, stderr).toMatch(/Tests +5 passed \(5\)/)
})

test('the example passes as CommonJS', async () => {
  const options = {
    module: 'node16',
    moduleResolution: 'node16',
    verbatimModuleSyntax: false,
    types: ['node'],
    skipLibCheck: true,
    noEmit: false,
    outDir: 'out',
  }
  const dir = await generated({
    ...GLOBALS,
    'package.json': '{"name":"app"}',
    'main.js': `const { it, beforeEach } = require('node:test')
      Object.assign(globalThis, { it, beforeEach })
      require('./out/test/shop.spec.js')`,
  })
  writeFiles(dir, {
    'tsconfig.json': JSON.stringify({ ...JSON.parse(tsconfig(options)), exclude: ['*.config.ts'] }),
  })
  expect(await runTsc(dir)).toEqual([])
  const { stdout, stderr } = await runNode(
    ['--no-experimental-require-module', '--test-reporter=tap', 'main.js'],
    dir,
  )
  expect(stdout, stderr).toMatch(/# pass 5\n# fail 0/)
})

test('the C++ example deploys a build that exports no memory', async () => {
  const { abi, wasm } = contract({ hi: '(call $printi (i64.const 7))' }, { memory: '(memory 1)' })
  const dir = installedProject({
    'build/hello/hello.abi': JSON.stringify(abi),
    'build/hello/hello.wasm': wasm,
    'main.js': `import { Blockchain } from '@proton/vert'
      import { connect } from 'abi2ts/vert'
      const blockchain = new Blockchain()
      ${cppExample}
      const authorization = [{ actor: 'hello', permission: 'active' }]
      await connect(blockchain).transact([{ account: 'hello', name: 'hi', authorization, data: {} }])
      console.log(blockchain.console)`,
  })
  expect(await runNode(['main.js'], dir)).toMatchObject({ stdout: '7\n', stderr: '' })
})

test('lint passes the shop, and diff stops an upgrade that breaks its rows', async () => {
  const dir = installedProject(files)
  const deployed = JSON.parse(files['target/shop.contract.abi'])
  expect(await runAbi2ts(dir, 'lint')).toMatchObject({ code: 0 })
  deployed.structs.find(({ name }) => name === 'Order').fields.pop()
  const { url } = await serveAbis({ shop: deployed })
  const { code, stdout } = await runAbi2ts(dir, 'diff', '--url', url)
  expect([code, stdout]).toEqual([1, expect.stringContaining('table orders.total')])
})

test('only abi2ts/vert loads the emulator, and no declaration names it', () => {
  const imports = /(?:from |import |import\(|require\()["']@proton\/vert["']/
  const loaders = readdirSync(join(root, 'dist'), { recursive: true }).filter(
    (file) => /\.c?[jt]s$/.test(file) && imports.test(readFileSync(join(root, 'dist', file), 'utf8')),
  )
  expect(loaders.sort()).toEqual([join('cjs', 'vert.cjs'), 'vert.js'])
})
