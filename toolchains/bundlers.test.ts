import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../tests/support/project/paths.ts'
import { setUp, TOKEN_ABI } from './support/docs.ts'
import { installedProject } from './support/project.ts'

const vite = setUp('Vite')
const webpack = setUp('webpack and Rspack').files['webpack.config.mjs']
const rollup = setUp('Rollup and Rolldown').files['rollup.config.mjs']

// The commands of webpack and Rspack are in packages that are not installed here, so this script runs the config.
const compileWith = (importClause) => `
  import ${importClause}
  import config from './config.mjs'
  bundler(config, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
  })`

test.each([
  [
    ['webpack'],
    'node build.mjs',
    { 'config.mjs': webpack, 'build.mjs': compileWith("bundler from 'webpack'") },
  ],
  [
    ['@rspack/core'],
    'node build.mjs',
    {
      'config.mjs': webpack.replace('abi2ts/webpack', 'abi2ts/rspack'),
      'build.mjs': compileWith("{ rspack as bundler } from '@rspack/core'"),
    },
  ],
  [['rollup', '@rollup/plugin-node-resolve'], 'rollup -c', { 'rollup.config.mjs': rollup }],
  [
    ['rolldown'],
    'rolldown -c',
    {
      'rolldown.config.mjs': rollup
        .replace('abi2ts/rollup', 'abi2ts/rolldown')
        .replace(/import \{ nodeResolve.*|nodeResolve\(\), /g, ''),
    },
  ],
  [['esbuild'], 'node build.mjs', setUp('esbuild').files],
])("the guide's config for %s builds its example", async (tools, command, files) => {
  const project = await installedProject([], {
    ...files,
    'package.json': '{"type":"module"}',
    'abi2ts.config.ts': vite.files['abi2ts.config.ts'],
    'src/token.abi.json': TOKEN_ABI,
    'src/main.js': vite.files['src/tip.ts'],
  })
  for (const tool of tools) project.addTool(tool, realpathSync(join(root, 'tests/node_modules', tool)))
  await project.run(command)
  expect((await project.run('node dist/main.js')).stdout.trim()).toBe(vite.outputs[0])
})

test("the guide's monorepo gives an app the account of a package's config", async () => {
  const { files, commands, outputs } = setUp('Monorepos')
  const project = await installedProject([], {
    ...files,
    'packages/token/token.abi.json': TOKEN_ABI,
    'apps/web/abi2ts.config.json': '{"client":true}',
    'apps/web/build.mjs': setUp('esbuild').files['build.mjs'],
  })
  project.addTool('esbuild', realpathSync(join(root, 'tests/node_modules/esbuild')))
  await project.run(`cd apps/web && ${commands[0]}`)
  expect(project.read('packages/token/token.abi.d.json.ts')).toContain('token_client')
  const { stdout } = await project.run('cd apps/web && node build.mjs && node dist/main.js')
  expect(stdout.trim()).toBe(outputs[0])
})
