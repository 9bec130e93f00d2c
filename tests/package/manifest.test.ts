import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runNode } from '../support/project/cli.ts'
import { npm } from '../support/project/npm.ts'
import { scratchDir, scratchRoot } from '../support/project/paths.ts'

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

test('no doc comment shares a line with the member before it, where editors would not show it', () => {
  const files = readdirSync(join(scratchRoot, 'package'), { recursive: true }).filter((file) =>
    /\.d\.c?ts$/.test(file),
  )
  expect(files.flatMap((file) => read(file).match(/^ *[^\s*].*[;{,] *\/\*\*.*/gm) ?? [])).toEqual([])
})

test('a copy that was not built, as Yarn 1 installs from a git URL, says to install the tarball', async () => {
  const bin = JSON.parse(read('package.json')).bin.abi2ts
  const result = await runNode([bin, '--help'], scratchDir({ [bin]: read(bin) }))
  expect(result).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('install the tarball'),
  })
})

test('the tarball takes the sources of an example, and nothing that installing or running it leaves', () => {
  const sources = ['abis/token.abi.json', 'assembly/token.contract.ts', 'package.json', 'src/main.ts']
  const leftovers =
    `node_modules/vite/index.js node_modules/vite/README.md dist/index.html assembly/target/token.wasm
    contracts/token.ts src/contracts/token.ts abis/token.abi.d.json.ts deposits.db deposits.db-wal package-lock.json
    yarn.lock pnpm-lock.yaml abi2ts-1.0.0.tgz .env`.split(/\s+/)
  const paths = [...sources, ...leftovers].map((path) => [`examples/app/${path}`, '{}'])
  const { name, version, files } = JSON.parse(read('package.json'))
  const dir = scratchDir({
    ...Object.fromEntries(paths),
    'package.json': JSON.stringify({ name, version, files }),
  })
  const packed = Object.values(JSON.parse(npm(dir, 'pack', '--dry-run', '--json')))[0].files.map(
    ({ path }) => path,
  )
  expect(packed.sort()).toEqual([...sources.map((path) => `examples/app/${path}`), 'package.json'])
})
