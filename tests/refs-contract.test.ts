import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { Blockchain } from '@proton/vert'
import { expect, test } from 'vitest'
import { contractError, u256Key, u256KeyOfHash } from '../src/runtime.ts'
import { nameValue, serveChain } from './support/chain.ts'
import { runNode } from './support/cli.ts'
import { load } from './support/modules.ts'
import { root, scratchDir } from './support/paths.ts'

const compiled = {}

async function compile() {
  const source = join(root, 'tests/contract')
  const dir = scratchDir({
    'package.json': '{}',
    'tsconfig.json': '{"compilerOptions":{"target":"es2020","module":"commonjs"}}',
  })
  for (const file of ['refs.contract.ts', 'env.ts']) cpSync(join(source, file), join(dir, file))
  symlinkSync(join(source, 'node_modules'), join(dir, 'node_modules'), 'junction')
  const compiler = ['node_modules/ts-node/dist/bin-transpile.js', 'node_modules/proton-asc/bin/proton-asc.js']
  const { code, stdout, stderr } = await runNode([...compiler, 'refs.contract.ts'], dir)
  expect(code, stdout + stderr).toBe(0)
  const read = (extension) => readFileSync(join(dir, `target/refs.contract.${extension}`))
  return { abi: JSON.parse(read('abi')), wasm: read('wasm') }
}

async function deploy() {
  if (!compiled.wasm) Object.assign(compiled, await compile())
  const chain = new Blockchain()
  return { chain, actions: chain.createAccount({ name: 'refs', ...compiled }).actions }
}

test('the U256 keys find the rows that a proton-tsc contract indexed', async () => {
  const { chain, actions } = await deploy()
  const hash = Buffer.from(Array.from({ length: 32 }, (_, i) => i + 1)).toString('hex')
  await actions.add([7, hash, 'refs']).send()
  const code = nameValue('refs')
  const stored = chain.store.findTable(code, code, code).lowerbound(0n)
  const keys = [
    u256Key(7n | (2n << 64n) | (3n << 128n) | (4n << 192n)),
    u256KeyOfHash(hash),
    u256Key(BigInt(`0x${hash}`)),
  ]
  const tables = { refs: { indexes: { ref: { position: 2, type: 'sha256' } } } }
  const { refs_client } = load(compiled.abi, { account: 'refs', client: true, tables })

  for (const [number, key] of keys.entries()) {
    // The emulator keeps a key as a node reads a sha256 bound: each of the two words big-endian.
    const tableId = chain.store.findTable(code, code, code + BigInt(number)).id
    const { secondaryKey } = chain.store.idx256.get({ tableId, primaryKey: 7n })
    const secondary = BigInt(`0x${Buffer.from(secondaryKey).toString('hex')}`)
    const row = {
      table: 'refs',
      scope: code,
      primary: 7n,
      secondary,
      hex: Buffer.from(stored.value).toString('hex'),
    }
    const { url } = await serveChain([row], { abi: compiled.abi, indexType: 'sha256' })
    const index = refs_client({ url }).table('refs').by('ref')
    expect([await index.get(key), await index.get(hash)]).toEqual([{ id: 7n, hash }, undefined])
  }
})

test("contractError reads each of the emulator's assertions", async () => {
  const { actions } = await deploy()
  const failure = (way) => actions.fail([way]).send().catch(contractError)
  expect([await failure(0), await failure(1), await failure(2)]).toEqual([
    { message: 'sold out' },
    { message: 'sold out' },
    { code: 2n ** 64n - 2n },
  ])
})
