import type { Options } from '../options.ts'
import { unplugin } from '../plugin.ts'

interface Compiler {
  options: { module: { rules: { dependency?: unknown }[] } }
}

/** The webpack plugin, adjusted to the copy of webpack that Next ships. */
export function createWebpackPlugin(options: Options): { apply(compiler: Compiler): void } {
  const plugin: { apply(compiler: object): void } = unplugin.webpack(options)
  return {
    apply(compiler) {
      plugin.apply(compiler)
      // That copy gives `exports.x = require(…)` the kind `unknown`, and it too expects the JSON itself.
      const rule = compiler.options.module.rules[0]!
      rule.dependency = { and: [rule.dependency, { not: 'unknown' }] }
    },
  }
}
