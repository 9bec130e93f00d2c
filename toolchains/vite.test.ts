import { satisfies } from 'semver'
import { expect, test } from 'vitest'
import { serveAbis } from '../tests/support/node/server.ts'
import { fixture, root } from '../tests/support/project/paths.ts'
import { setUp } from './support/docs.ts'
import { createProject, manifestOf, toolPath } from './support/project.ts'

const [install, vite, ci] = ['Install', 'With Vite', 'In CI'].map((heading) => setUp(heading, 'README.md'))

/** What `npm create vite` and `npm install` leave behind. */
async function viteProject(template) {
  const project = await createProject()
  await project.run(`node "${toolPath('create-vite')}/index.js" . --template ${template} --no-interactive`)
  const { dependencies, devDependencies } = manifestOf(project.dir)
  for (const [name, range] of Object.entries({ ...dependencies, ...devDependencies })) {
    const source = toolPath(name === 'typescript' ? 'typescript-7' : name)
    // This workspace has the types of the oldest Node.js that abi2ts runs on.
    if (name !== '@types/node')
      expect(satisfies(manifestOf(source).version, range), `${name}@${range}`).toBe(true)
    project.addTool(name, source)
  }
  return project
}

/** What the README says in words: a template's own config keeps its plugins. */
function viteConfigOf(project) {
  if (!project.has('vite.config.ts')) return vite.files['vite.config.ts']
  const [importLine] = vite.files['vite.config.ts'].split('\n')
  return `${importLine}\n${project.read('vite.config.ts').replace('[react()]', '[react(), abi2ts()]')}`
}

test.each([
  ['vanilla-ts', 'src/main.ts'],
  ['react-ts', 'src/main.tsx'],
])("the README's steps work as written in the %s template", async (template, entry) => {
  const project = await viteProject(template)
  expect(install.commands).toEqual([`npm install ../abi2ts/abi2ts-${manifestOf(root).version}.tgz`])
  project.addAbi2ts()
  const { url } = await serveAbis({ 'eosio.token': fixture('eosio.token') })
  project.write({
    ...vite.files,
    'vite.config.ts': viteConfigOf(project),
    'abi2ts.config.ts': vite.files['abi2ts.config.ts'].replace(
      'defineConfig({',
      `defineConfig({ url: '${url}',`,
    ),
    [entry]: `import './tip'\n${project.read(entry)}`,
  })
  for (const command of [...vite.commands, ...ci.commands]) await project.run(command)
  expect(project.has('src/contracts/eosio_token.ts')).toBe(true)

  // The example comes first in the bundle, so it prints before the template's own code asks for a page.
  const page = 'globalThis.document={createElement:()=>({relList:{supports:()=>true}})}'
  const { stdout } = await project.attempt(`node --import "data:text/javascript,${page}" dist/assets/*.js`)
  expect(stdout).toMatch(/account: 'eosio\.token',\s+name: 'transfer'/)

  project.write({ 'src/tip.ts': vite.files['src/tip.ts'].replace('1.0000 XPR', '1 XPR') })
  const { code, output } = await project.attempt('npm run build')
  expect(code).not.toBe(0)
  expect(output).toMatch(/XPR with 4 decimals/)
})
