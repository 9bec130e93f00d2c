import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runNode } from './support/cli.ts'
import { load } from './support/modules.ts'
import { root, scratchDir } from './support/paths.ts'
import { runInVert } from './support/vert.ts'

async function compileContract() {
  const source = join(root, 'tests/contract')
  const dir = scratchDir({
    'package.json': '{}',
    'tsconfig.json': '{"compilerOptions":{"target":"es2020","module":"commonjs"}}',
  })
  cpSync(join(source, 'notes.contract.ts'), join(dir, 'notes.contract.ts'))
  symlinkSync(join(source, 'node_modules'), join(dir, 'node_modules'), 'junction')
  const compiler = ['node_modules/ts-node/dist/bin-transpile.js', 'node_modules/proton-asc/bin/proton-asc.js']
  const { code, stdout, stderr } = await runNode([...compiler, 'notes.contract.ts'], dir)
  expect(code, stdout + stderr).toBe(0)
  const read = (extension) => readFileSync(join(dir, `target/notes.contract.${extension}`))
  return { abi: JSON.parse(read('abi')), wasm: read('wasm') }
}

test('a real contract accepts a packed action, and its stored row decodes', async () => {
  const contract = await compileContract()
  const { notes, notes_pack, notes_codecs } = load(contract.abi, { account: 'notes', codecs: true })
  const note = { id: 2n ** 64n - 3n, owner: 'alice', price: '12.3456 XPR', tags: ['café', ''], pinned: true }
  const action = notes_pack(notes.add([{ actor: 'alice', permission: 'active' }], note))
  const rows = await runInVert(contract, action, 'notes')
  expect(rows.map(notes_codecs.tables.notes.decode)).toEqual([note])
})
