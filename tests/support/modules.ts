import { transformSync } from 'esbuild'
import { generate } from '../../packages/core/src/generate.ts'
import * as runtime from '../../src/runtime.ts'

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
