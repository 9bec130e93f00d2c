import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { generate } from '../packages/core/src/generate.ts'
import { runBuilt, runNode } from './support/cli.ts'
import { installedProject } from './support/installed.ts'
import { fixtureText, root } from './support/paths.ts'
import { runTsc, tsconfig } from './support/tsc.ts'

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((file) => `docs/${file}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }))

const examples = Object.fromEntries(
  pages.flatMap(({ path, text }) =>
    [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => [
      `${path.replace(/\W/g, '-')}-${index}.ts`,
      code,
    ]),
  ),
)

function exampleProject() {
  const moduleOf = (account) => generate(fixtureText(account), { account, client: true }).code
  const options = { target: 'es2022', types: ['node'], skipLibCheck: true, allowArbitraryExtensions: true }
  return installedProject({
    ...examples,
    'shop.ts': moduleOf('shop'),
    'token.ts': moduleOf('eosio.token'),
    'eosio.token.abi.json': fixtureText('eosio.token'),
    'tsconfig.json': tsconfig({ ...options, noUnusedLocals: false }),
  })
}

test('every TypeScript example compiles', async () => {
  const dir = exampleProject()
  await runBuilt('typegen', dir)
  expect(Object.keys(examples).length).toBeGreaterThan(8)
  expect(await runTsc(dir)).toEqual([])
})

test('examples on generated modules run, and print what their comments say', async () => {
  const dir = exampleProject()
  const replies = {
    get_table_rows: { rows: [], more: false },
    get_table_by_scope: { rows: [], more: '' },
    send_read_only_transaction: {
      processed: { action_traces: [{ return_value_hex_data: '00'.repeat(16) }] },
    },
  }
  const mocks = `
    globalThis.fetch = async (url) => Response.json(${JSON.stringify(replies)}[url.split('/').pop()])
    console.log = (value) => console.dir(value);`
  for (const [file, code] of Object.entries(examples).filter(([, code]) =>
    /from '\.\/(shop|token)'/.test(code),
  )) {
    buildSync({
      absWorkingDir: dir,
      entryPoints: [file],
      bundle: true,
      format: 'esm',
      banner: { js: mocks },
      outfile: 'run.mjs',
    })
    const { stdout, stderr } = await runNode(['run.mjs'], dir)
    expect(stderr, file).toBe('')
    for (const [, printed] of code.matchAll(/console\.log\(.*\/\/ ('[^']*'|\w+)/g))
      expect(stdout.split('\n'), file).toContain(printed)
  }
})

test('every link leads to a file and a heading', () => {
  for (const { path, text } of pages) {
    for (const [, file, anchor] of text.matchAll(/\]\(([^)#:]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(root, dirname(path), file) : join(root, path)
      expect(existsSync(target), `${path}: ${file}`).toBe(true)
      if (anchor)
        expect(readFileSync(target, 'utf8')).toMatch(new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im'))
    }
  }
})
