// docs/guides/contract-tests.md, followed with the packed package. tests/examples runs the example as it is.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { builtExample, exampleFiles } from '../contract/example.ts'
import { command, cppExample, file, walletLibraries } from '../contract/guide.ts'
import { serveAbis } from '../support/node/server.ts'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { root } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'
import { contract } from '../support/vert/wat.ts'

const files = await exampleFiles()

function runAbi2ts(dir, name, ...more) {
  const args = command(`npx abi2ts ${name}`).split(' ').slice(2)
  return runNode(['node_modules/abi2ts/dist/cli/abi2ts.cjs', ...args, ...more], dir)
}

/** The built example, with the guide's wallet tests added to it. */
async function withWalletTests(more) {
  const dir = await builtExample({ 'test/wallets.test.ts': file('test/wallets.test.ts'), ...more })
  for (const [name, source] of Object.entries(walletLibraries)) {
    const link = join(dir, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(source, link, 'junction')
  }
  return dir
}

function strictConfig(include, options, version) {
  const config = JSON.parse(tsconfig({ types: ['node'], skipLibCheck: true, ...options }, version))
  return JSON.stringify({ ...config, include })
}

test.each(['5.0', '7'])('the tests compile on TypeScript %s', async (version) => {
  const dir = await withWalletTests({
    'tsconfig.json': strictConfig(['abi2ts.config.ts', 'test'], {}, version),
  })
  expect(await runTsc(dir, version)).toEqual([])
})

test('the tests pass as ES modules, under Vitest', async () => {
  const dir = await withWalletTests({ 'vitest.config.js': 'export default {}' })
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  const { stdout, stderr } = await runNode([vitest, 'run', '--testTimeout=0', '--hookTimeout=0'], dir, {
    NO_COLOR: '1',
  })
  expect(stdout, stderr).toMatch(/Tests +5 passed \(5\)/)
})

test('the tests pass as CommonJS', async () => {
  const options = {
    module: 'node16',
    moduleResolution: 'node16',
    verbatimModuleSyntax: false,
    noEmit: false,
    rootDir: '.',
    outDir: 'out',
  }
  const dir = await withWalletTests({
    'package.json': '{"name":"app"}',
    'tsconfig.json': strictConfig(['test/all.ts'], options),
    'test/all.ts': "import './token.spec.js'\nimport './wallets.spec.js'",
    'test/token.spec.ts': `import { beforeEach, it } from 'node:test'\n${file('test/token.spec.ts')}`,
    'test/wallets.spec.ts': file('test/wallets.test.ts').replace("'vitest'", "'node:test'"),
  })
  expect(await runTsc(dir)).toEqual([])
  const { stdout, stderr } = await runNode(
    ['--no-experimental-require-module', '--test-reporter=tap', 'out/test/all.js'],
    dir,
  )
  expect(stdout, stderr).toMatch(/# pass 3\n# fail 0/)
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

test('lint passes the token, and diff stops an upgrade that breaks its rows', async () => {
  const dir = installedProject(files)
  const deployed = JSON.parse(files['assembly/target/token.contract.abi'])
  expect(await runAbi2ts(dir, 'lint')).toMatchObject({ code: 0 })
  deployed.structs.find(({ name }) => name === 'locked').fields.pop()
  const { url } = await serveAbis({ mytoken: deployed })
  const { code, stdout } = await runAbi2ts(dir, 'diff', '--url', url)
  expect([code, stdout]).toEqual([1, expect.stringContaining('table locks.until')])
})

test('only abi2ts/vert loads the emulator, and no declaration names it', () => {
  const imports = /(?:from |import |import\(|require\()["']@proton\/vert["']/
  const loaders = readdirSync(join(root, 'dist'), { recursive: true }).filter(
    (file) => /\.c?[jt]s$/.test(file) && imports.test(readFileSync(join(root, 'dist', file), 'utf8')),
  )
  expect(loaders.sort()).toEqual([join('cjs', 'vert.cjs'), 'vert.js'])
})
