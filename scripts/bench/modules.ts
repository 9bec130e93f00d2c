import { createRequire } from 'node:module'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { scratch } from './measure.ts'

/** Loads a generated module as an ES module, through Node.js itself and not through this script's loader. */
export function importModule<Exports>(code: string): Exports {
  const path = join(scratch({ 'module.mjs': transformSync(code, { loader: 'ts' }).code }), 'module.mjs')
  return createRequire(path)(path)
}
