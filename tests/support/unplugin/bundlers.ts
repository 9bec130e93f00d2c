// Each script builds src/main.js into dist/main.mjs with one bundler, in a project of its own.
// `@abis` is an alias of src/abis, and `options` holds the plugin's options.

const vite = (name, build) => `
  import { build } from '${name}'
  import abi2ts from 'abi2ts/vite'
  await build({
    logLevel: 'warn',
    plugins: [abi2ts(options)],
    resolve: { alias },
    build: { ...${build}, rollupOptions: { output: { entryFileNames: 'main.mjs' } } },
  })`

const LIBRARY = `{ lib: { entry: 'src/main.js', formats: ['es'] } }`

const webpackLike = (from, entry) => `
  import ${from}
  import abi2ts from 'abi2ts/${entry}'
  const config = {
    mode: 'production',
    entry: './src/main.js',
    output: { filename: 'main.mjs' },
    resolve: { alias },
    module: { rules: [{ resourceQuery: /raw/, type: 'asset/source' }] },
    plugins: [abi2ts(options)],
  }
  const stats = await new Promise((done, fail) => bundler(config, (error, stats) => (error ? fail(error) : done(stats))))
  console.warn(stats.toString('errors-warnings'))
  process.exitCode = stats.hasErrors() ? 1 : 0`

const SCRIPTS = {
  'vite 8': vite('vite', LIBRARY),
  'vite 7': vite('vite-7', LIBRARY),
  'vite 8 ssr': vite('vite', `{ ssr: 'src/main.js' }`),
  'vite 7 ssr': vite('vite-7', `{ ssr: 'src/main.js' }`),
  rollup: `
    import aliases from '@rollup/plugin-alias'
    import json from '@rollup/plugin-json'
    import resolve from '@rollup/plugin-node-resolve'
    import abi2ts from 'abi2ts/rollup'
    import { rollup } from 'rollup'
    const plugins = [aliases({ entries: alias }), resolve(), json(), abi2ts(options)]
    await (await rollup({ input: 'src/main.js', plugins })).write({ file: 'dist/main.mjs' })`,
  rolldown: `
    import abi2ts from 'abi2ts/rolldown'
    import { build } from 'rolldown'
    await build({ input: 'src/main.js', resolve: { alias }, plugins: [abi2ts(options)], output: { file: 'dist/main.mjs' } })`,
  esbuild: `
    import abi2ts from 'abi2ts/esbuild'
    import { build } from 'esbuild'
    const plugins = [abi2ts(options)]
    await build({ entryPoints: ['src/main.js'], bundle: true, format: 'esm', alias, plugins, outfile: 'dist/main.mjs' })`,
  webpack: webpackLike("bundler from 'webpack'", 'webpack'),
  rspack: webpackLike("{ rspack as bundler } from '@rspack/core'", 'rspack'),
}

export const BUNDLERS = Object.keys(SCRIPTS)

export function buildScript(bundler, options = {}) {
  const prelude = `const alias = { '@abis': process.cwd() + '/src/abis' }, options = ${JSON.stringify(options)}`
  return `${prelude}\n${SCRIPTS[bundler]}`
}
