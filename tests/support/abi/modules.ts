import { join } from 'node:path'
import { transformSync } from 'esbuild'
import * as runtime from '../../../src/runtime.ts'
import { root } from '../project/paths.ts'

/**
 * Unit tests use the generator's source, so that they need no build. Other tests use the built generator, which is
 * what ships and is several times as fast.
 */
export const { generate } = await (process.env.TEST_BUILT
  ? import(join(root, 'dist/index.js'))
  : import('../../../packages/core/src/generate.ts'))

/** Runs a generated module and returns its exports. */
export function evaluate(code, loader = 'ts') {
  const module = { exports: {} }
  const script = transformSync(code, { loader, format: 'cjs' }).code
  new Function('module', 'require', script)(module, () => runtime)
  return module.exports
}

/** Generates a module for the account `c` and runs it. */
export function load(abi, options = {}) {
  return evaluate(generate(abi, { account: 'c', ...options }).code)
}
