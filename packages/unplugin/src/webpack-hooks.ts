import type { Importer } from './importer.ts'

/** What webpack's and Rspack's compilers have in common. */
interface Compiler {
  context: string
  options: { module: { rules: unknown[] } }
  hooks: { beforeCompile: { tapPromise(name: string, callback: () => Promise<void>): void } }
}

export function adaptWebpack(importer: Importer, compiler: Compiler): void {
  importer.root = compiler.context
  // Rules are matched synchronously, so the config must be loaded before any module is.
  compiler.hooks.beforeCompile.tapPromise('abi2ts', async () => void (await importer.refresh()))
  // unplugin has just put its rule first. It would also take `?raw`, `new URL(…)` and `require` for JavaScript.
  Object.assign(compiler.options.module.rules[0]!, {
    resourceQuery: /^$/,
    dependency: { not: ['url', 'commonjs'] },
  })
}
