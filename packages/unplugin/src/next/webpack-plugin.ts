import { createWebpackPlugin as fromHooks } from 'unplugin'
import type { Importer } from '../importer.ts'
import { createHooks } from '../plugin.ts'

interface Compiler {
  options: { module: { rules: { dependency?: unknown }[] } }
}

/** The webpack plugin, adjusted to the copy of webpack that Next ships. */
export function createWebpackPlugin(importer: Importer): { apply(compiler: Compiler): void } {
  const plugin: { apply(compiler: object): void } = fromHooks(() => createHooks(importer, 'webpack'))(
    undefined,
  )
  return {
    apply(compiler) {
      plugin.apply(compiler)
      // Next's webpack gives `exports.x = require(…)` the dependency type `unknown`. Like any `require`, it expects
      // the ABI's JSON.
      const rule = compiler.options.module.rules[0]!
      rule.dependency = { and: [rule.dependency, { not: 'unknown' }] }
    },
  }
}
