import { gzipSync } from 'node:zlib'
import abi2ts from 'abi2ts/esbuild'
import { build } from 'esbuild'
import { type Row, scratch } from './measure.ts'

/** The most that a page may gain by using one export of the token contract's module, in bytes. */
const SIZE_LIMITS = { eosio_token: 500, eosio_token_codecs: 4500, eosio_token_client: 9000 } as const

/** Minified and gzipped, runtime included. The module has a client in each case, so the rest must shake out. */
async function bundledSize(abi: string, name: keyof typeof SIZE_LIMITS): Promise<number> {
  const main = `import { ${name} } from './eosio.token.abi.json'\nconsole.log(${name})`
  const { outputFiles } = await build({
    absWorkingDir: scratch({ 'eosio.token.abi.json': abi, 'main.js': main }),
    entryPoints: ['main.js'],
    plugins: [abi2ts({ client: true, config: false, sidecars: false })],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0]!.contents).length
}

export async function benchSizes(abi: string): Promise<Row[]> {
  const rows: Row[] = []
  for (const [name, limit] of Object.entries(SIZE_LIMITS)) {
    const size = await bundledSize(abi, name as keyof typeof SIZE_LIMITS)
    rows.push({
      what: `\`${name}\`, minified and gzipped`,
      ours: `${size} B`,
      peer: '',
      result: '',
      target: `≤ ${limit} B`,
      isMet: size <= limit,
    })
  }
  return rows
}
