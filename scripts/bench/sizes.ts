import { gzipSync } from 'node:zlib'
import abi2ts from 'abi2ts/esbuild'
import { build } from 'esbuild'
import { namedAbi } from './inputs.ts'
import { type Row, scratch } from './measure.ts'

const only = (name: string): string => `export { ${name} } from './eosio.token.abi.json'`

export const DYNAMIC = ['All of `abi2ts/dynamic`', "export * from 'abi2ts/dynamic'"] as const

/** The most that a page may gain, in bytes, by each of these modules. */
const PAGES: [what: string, main: string, limit: number][] = [
  ['`eosio_token`', only('eosio_token'), 500],
  ['`eosio_token_codecs`', only('eosio_token_codecs'), 4500],
  ['`eosio_token_client`', only('eosio_token_client'), 10_000],
  ['All of `abi2ts/values`', "export * from 'abi2ts/values'", 2500],
  // Keeps it from growing. Its target is in the `dynamic` group.
  [...DYNAMIC, 37_500],
]

/** Minified and gzipped, runtime included. The module has a client and schemas in each case, so the rest must shake out. */
async function bundledSize(main: string): Promise<number> {
  const { outputFiles } = await build({
    absWorkingDir: scratch({ 'eosio.token.abi.json': namedAbi('eosio.token'), 'main.js': main }),
    entryPoints: ['main.js'],
    plugins: [abi2ts({ client: true, schemas: true, config: false, sidecars: false })],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0]!.contents).length
}

export async function sizeRow(what: string, main: string, limit: number): Promise<Row> {
  const size = await bundledSize(main)
  const verdict = { target: `≤ ${limit} B`, isMet: size <= limit }
  return { what: `${what}, minified and gzipped`, ours: `${size} B`, peer: '', result: '', ...verdict }
}

export function benchSizes(): Promise<Row[]> {
  return Promise.all(PAGES.map((page) => sizeRow(...page)))
}
