import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generate } from '../packages/core/src/generate.ts'
import { abiOf, wildAbi } from './support/abis.ts'
import { builtCli, cleanEnv, runBuilt, runNode } from './support/cli.ts'
import { corpusAbis } from './support/corpus.ts'
import { installedProject } from './support/installed.ts'
import { fixture, fixtureNames, fixtureText, root, scratchDir } from './support/paths.ts'
import { seeded } from './support/random.ts'
import { serveAbis } from './support/server.ts'
import { runTsc, tsconfig } from './support/tsc.ts'

const EXPORTS = {
  '.': `Abi2tsError AbiError CodecError ConfigError FileError RpcError StrictError TypeRegistry
    defineConfig diffAbi fetchAbi formatDiagnostic generate parseAbi`,
  './runtime': `Abi2tsError CodecError RpcError createClient createCodec enterStruct enterVariant networks
    packAction readArray readAsset readBitset readBlockTimestampType readBool readBytes
    readChecksum160 readChecksum256 readChecksum512 readExtendedAsset readFixedArray
    readFloat128 readFloat256 readFloat32 readFloat64 readInt128 readInt16 readInt256 readInt32
    readInt512 readInt64 readInt8 readName readOptional readPublicKey readSignature readString
    readSymbol readSymbolCode readTimePoint readTimePointSec readUint128 readUint16 readUint256
    readUint32 readUint512 readUint64 readUint8 readUnknown readVarint32 readVaruint32
    unknownMember unknownTag writeArray writeAsset writeBitset writeBlockTimestampType writeBool
    writeBytes writeChecksum160 writeChecksum256 writeChecksum512 writeExtendedAsset
    writeExtension writeFixedArray writeFloat128 writeFloat256 writeFloat32 writeFloat64
    writeInt128 writeInt16 writeInt256 writeInt32 writeInt512 writeInt64 writeInt8 writeName
    writeOptional writePublicKey writeSignature writeString writeSymbol writeSymbolCode
    writeTimePoint writeTimePointSec writeUint128 writeUint16 writeUint256 writeUint32
    writeUint512 writeUint64 writeUint8 writeUnknown writeVarint32 writeVaruint32`,
  './vite': 'default module.exports',
  './rollup': 'default module.exports',
  './rolldown': 'default module.exports',
  './esbuild': 'default module.exports',
  './webpack': 'default module.exports',
  './rspack': 'default module.exports',
}

test('every entry has its pinned exports', async () => {
  const entries = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  expect(entries).toEqual([...Object.keys(EXPORTS), './package.json'])
  const dir = installedProject()
  for (const [entry, names] of Object.entries(EXPORTS)) {
    const script = `console.log(Object.keys(await import('abi2ts${entry.slice(1)}')).join(' '))`
    const { stdout } = await runNode(['--input-type=module', '-e', script], dir)
    expect(stdout.trim().split(' '), entry).toEqual(names.trim().split(/\s+/))
  }
})

test('the built generator writes what the one on unchanged ts-morph writes', async () => {
  const built = await import(join(root, 'dist/index.js'))
  const random = seeded(4)
  const wild = Array.from({ length: 50 }, () => wildAbi(random))
  for (const abi of [...fixtureNames.map(fixture), ...corpusAbis().map(({ abi }) => abi), ...wild]) {
    const options = { account: 'c', client: true }
    expect(built.generate(abi, options)).toEqual(generate(abi, options))
  }
})

test('the installed binary reads a file and a node', async () => {
  const dir = installedProject({ 'shop.abi.json': fixtureText('shop') })
  const { url } = await serveAbis({ shop: fixture('shop') })
  const bin = 'node_modules/abi2ts/dist/cli/abi2ts.cjs'
  const wanted = { code: 0, stdout: generate(fixture('shop'), { account: 'shop' }).code, stderr: '' }
  expect(await runNode([bin, '-f', 'shop.abi.json'], dir)).toEqual(wanted)
  expect(await runNode([bin, '-u', url, 'shop'], dir)).toEqual(wanted)
})

test('the notices name what is bundled', () => {
  const notices = readFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.md'), 'utf8')
  for (const name of ['ts-morph', 'code-block-writer', 'commander', 'jsonc-parser'])
    expect(notices).toContain(`## ${name} `)
})

test('a failure exits 2 with one line and no output', async () => {
  const stderr = 'error: gone.abi: cannot read it: no such file.\n'
  expect(await runBuilt('-f gone.abi', scratchDir())).toEqual({ code: 2, stdout: '', stderr })
})

test('a long module passes whole through a pipe, and a closed pipe is silent', async () => {
  const fields = Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`f${i}`, 'name']))
  const abi = abiOf({ structs: { big: fields }, actions: { big: 'big' } })
  const cwd = scratchDir({ 'big.abi': JSON.stringify(abi) })
  expect((await runBuilt('-f big.abi', cwd)).stdout).toBe(generate(abi, { account: 'big' }).code)

  const child = spawn(process.execPath, [builtCli, '-f', 'big.abi'], { cwd, env: cleanEnv(cwd) })
  child.stdout.once('data', () => child.stdout.destroy())
  const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')])
  expect([code, stderr.join('')]).toEqual([0, ''])
})

test.each(['5.0', '7'])(
  "every entry's types compile on TypeScript %s with no other package's",
  async (version) => {
    const use = Object.keys(EXPORTS).map((entry, i) => `export * as e${i} from 'abi2ts${entry.slice(1)}'`)
    const dir = installedProject({ 'use.ts': use.join('\n'), 'tsconfig.json': tsconfig({}, version) })
    expect(await runTsc(dir, version)).toEqual([])
  },
)
