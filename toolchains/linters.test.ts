import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fixtureNames, fixtureText, root } from '../tests/support/project/paths.ts'
import { installedProject } from './support/project.ts'

const MODES = {
  plain: {},
  compat: { compat: true },
  client: { client: true },
  exact: { exact: true, schemas: true, tokens: { XPR: 4 } },
}

const COUNT = fixtureNames.length * Object.keys(MODES).length

/** Every fixture's module in every mode, under `modules/`. */
async function modulesProject(tools, files) {
  const project = await installedProject(tools, {
    ...Object.fromEntries(fixtureNames.map((name) => [`abis/${name}`, fixtureText(name)])),
    'generate.mjs': `
      import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
      import { generate } from 'abi2ts'
      mkdirSync('modules')
      for (const name of readdirSync('abis')) {
        for (const [mode, options] of Object.entries(${JSON.stringify(MODES)})) {
          const { code } = generate(readFileSync('abis/' + name), { account: 'shop', ...options })
          writeFileSync('modules/' + name + '.' + mode + '.ts', code)
        }
      }`,
    ...files,
  })
  await project.run('node generate.mjs')
  return project
}

test("generated modules pass ESLint's and typescript-eslint's recommended rules", async () => {
  const project = await modulesProject(['eslint', '@eslint/js', 'typescript-eslint', 'typescript'], {
    'eslint.config.mjs': `
      import js from '@eslint/js'
      import ts from 'typescript-eslint'
      export default [js.configs.recommended, ...ts.configs.recommended]`,
  })
  const results = JSON.parse((await project.attempt('eslint --format json modules')).stdout)
  const problems = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => `${filePath.split('/').at(-1)}:${line} ${ruleId}`),
  )
  expect(problems).toEqual([])
  expect(results).toHaveLength(COUNT)
})

test('generated modules pass oxlint', async () => {
  const project = await modulesProject(['oxlint'], {})
  // The project gets its own git repository. Otherwise oxlint would follow our .gitignore and skip the scratch folder.
  await project.run('git init --quiet')
  const report = JSON.parse((await project.attempt('oxlint --format json modules')).stdout)
  expect(report.diagnostics.map(({ filename, code }) => `${filename} ${code}`)).toEqual([])
  expect(report.number_of_files).toBe(COUNT)
})

test("generated modules pass Biome's recommended rules", async () => {
  const project = await modulesProject([], { 'biome.json': '{}' })
  project.addTool('@biomejs/biome', realpathSync(join(root, 'node_modules/@biomejs/biome')))
  const { stdout } = await project.attempt('biome lint --reporter json --max-diagnostics none modules')
  const { summary, diagnostics } = JSON.parse(stdout)
  const problems = diagnostics.filter(({ severity }) => severity === 'error' || severity === 'warning')
  expect(problems.map(({ location, category }) => `${location.path} ${category}`)).toEqual([])
  expect(summary.unchanged).toBe(COUNT)
})
