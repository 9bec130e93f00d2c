import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { here, type Row } from './measure.ts'

const LIMIT = 2000

export async function benchValuesSize(): Promise<Row[]> {
  const { outputFiles } = await build({
    stdin: { contents: "export * from 'abi2ts/values'", resolveDir: here },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const size = gzipSync(outputFiles[0]!.contents).length
  return [
    {
      what: 'All of `abi2ts/values`, minified and gzipped',
      ours: `${size} B`,
      peer: '',
      result: '',
      target: `≤ ${LIMIT} B`,
      isMet: size <= LIMIT,
    },
  ]
}
