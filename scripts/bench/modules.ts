import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Codec } from 'abi2ts/runtime'
import { transformSync } from 'esbuild'
import { scratch } from './measure.ts'

interface CodecModule {
  c_codecs: { types: Record<string, Codec<object, unknown>> }
}

/** Loads a generated module as an ES module, through Node.js itself and not through this script's loader. */
export function importModule(code: string): CodecModule {
  const path = join(scratch({ 'module.mjs': transformSync(code, { loader: 'ts' }).code }), 'module.mjs')
  return createRequire(path)(path)
}
