import { satisfies } from 'semver'
import { expect, test } from 'vitest'
import { fixtureText, root } from '../tests/support/project/paths.ts'
import { setUp } from './support/docs.ts'
import { createProject, manifestOf, toolPath } from './support/project.ts'

const readme = setUp('With Vite', 'README.md')

/** What `npm create vite` and `npm install` leave behind, with an ABI saved in it. */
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
  project.write({ 'src/eosio.token.abi.json': fixtureText('eosio.token') })
  return project
}

async function follow(project, commands) {
  for (const command of commands) {
    if (command === `npm install ../abi2ts/abi2ts-${manifestOf(root).version}.tgz`) project.addAbi2ts()
    else await project.run(command)
  }
}

test("the README's steps work as written in a new project", async () => {
  const project = await viteProject('vanilla-ts')
  project.write(readme.files)
  await follow(project, readme.commands)
  const { stdout } = await project.run(
    'node --import "data:text/javascript,globalThis.document={createElement:()=>({relList:{supports:()=>true}})}" dist/assets/*.js',
  )
  expect(stdout).toMatch(/account: 'eosio\.token',\s+name: 'transfer'/)

  project.write({ 'src/main.ts': readme.files['src/main.ts'].replace('1.0000 XPR', '1 XPR') })
  const { code, output } = await project.attempt('npm run build')
  expect(code).not.toBe(0)
  expect(output).toMatch(/TS2322.*XPR with 4 decimals/)
})

test("the toolchains page's steps work in the React template", async () => {
  const { files, commands } = setUp('Vite')
  const project = await viteProject('react-ts')
  project.addAbi2ts()
  project.write({
    ...files,
    'src/transfer.ts': readme.files['src/main.ts'],
    'src/main.tsx': `import './transfer.ts'\n${project.read('src/main.tsx')}`,
  })
  await follow(project, commands)
  expect(project.scripts('dist')).toContain('eosio.token')
})
