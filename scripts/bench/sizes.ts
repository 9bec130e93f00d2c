import { gzipSync } from 'node:zlib'
import abi2ts from 'abi2ts/esbuild'
import { build } from 'esbuild'
import { namedAbi } from './inputs.ts'
import { type Row, scratch } from './measure.ts'

const only = (name: string): string => `export { ${name} } from './eosio.token.abi.json'`

export const DYNAMIC = ['All of `abi2ts/dynamic`', "export * from 'abi2ts/dynamic'"] as const

/** The most that a page may gain, in bytes, by each of these modules. */
const PAGES: [what: string, main: string, limit: number, exact?: boolean][] = [
  ['`eosio_token`', only('eosio_token'), 500],
  ['`eosio_token` with `exact`', only('eosio_token'), 4500, true],
  ['`eosio_token_codecs`', only('eosio_token_codecs'), 4500],
  ['`eosio_token_client`', only('eosio_token_client'), 10_000],
  ['`eosio_token` and its client with `exact`', only('eosio_token, eosio_token_client'), 12_500, true],
  ['`eosio_token` and its schemas with `exact`', only('eosio_token, eosio_token_schemas'), 8000, true],
  ['All of `abi2ts/values`', "export * from 'abi2ts/values'", 2500],
  // This limit only keeps the entry from growing. Its lower target is in the `dynamic` group.
  [...DYNAMIC, 37_500],
]

/**
 * Gives the size of a page with its runtime, minified and gzipped. The module always has a client and schemas, so the
 * figure also shows that a bundler can drop what the page does not use.
 */
async function bundledSize(main: string, exact: boolean): Promise<number> {
  const { outputFiles } = await build({
    absWorkingDir: scratch({ 'eosio.token.abi.json': namedAbi('eosio.token'), 'main.js': main }),
    entryPoints: ['main.js'],
    plugins: [abi2ts({ client: true, schemas: true, exact, config: false, sidecars: false })],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0]!.contents).length
}

export async function sizeRow(what: string, main: string, limit: number, exact = false): Promise<Row> {
  const size = await bundledSize(main, exact)
  const verdict = { target: `≤ ${limit} B`, isMet: size <= limit }
  return { what: `${what}, minified and gzipped`, ours: `${size} B`, peer: '', result: '', ...verdict }
}

export function benchSizes(): Promise<Row[]> {
  return Promise.all(PAGES.map((page) => sizeRow(...page)))
}
