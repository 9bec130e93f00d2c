import { inspect } from 'node:util'
import { satisfies } from 'semver'
import { describe, expect, test } from 'vitest'
import { openPage } from '../tests/support/browser/browser.ts'
import { chromiumPath } from '../tests/support/browser/chromium.ts'
import { setUp, TOKEN_ABI } from './support/docs.ts'
import { createProject, manifestOf, toolPath } from './support/project.ts'

const [vite, types] = ['Vite', 'Give tsc the types'].map((heading) => setUp(heading))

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

/** The guide says in words that a template's own config keeps its plugins. */
function viteConfigOf(project) {
  if (!project.has('vite.config.ts')) return vite.files['vite.config.ts']
  const [importLine] = vite.files['vite.config.ts'].split('\n')
  return `${importLine}\n${project.read('vite.config.ts').replace('[react()]', '[react(), abi2ts()]')}`
}

describe.each([
  ['vanilla-ts', 'src/main.ts'],
  ['react-ts', 'src/main.tsx'],
])('in the %s template', (template, entry) => {
  async function followTheGuide() {
    const project = await viteProject(template)
    project.addAbi2ts()
    project.write({
      ...vite.files,
      'src/token.abi.json': TOKEN_ABI,
      'vite.config.ts': viteConfigOf(project),
      [entry]: `import './tip'\n${project.read(entry)}`,
    })
    return project
  }

  test.skipIf(!chromiumPath)("the dev server's page prints the guide's action", async () => {
    const project = await followTheGuide()
    const { printed } = project.start('npm run dev -- --host 127.0.0.1 --port 0')
    await expect.poll(() => printed.output).toMatch(/http:\S+\//)
    const page = await openPage()
    // Vite reloads the page if it finds a dependency late, so the action is kept as text and read when it is there.
    await page.addInitScript(() => {
      console.log = (value) => Object.assign(globalThis, { logged: JSON.stringify(value) })
    })
    await page.goto(/http:\S+\//.exec(printed.output)[0])
    const logged = async () => inspect(JSON.parse(await page.evaluate('globalThis.logged')))
    await expect.poll(logged).toBe(vite.outputs[0])
    expect(project.has('src/token.abi.d.json.ts')).toBe(true)
  })

  test('a fresh clone builds, and a wrong amount stops the build', async () => {
    const project = await followTheGuide()
    const [typegen, ...build] = types.commands
    const [written, fault] = types.outputs
    expect((await project.run(typegen)).output.trim()).toBe(written)
    project.remove('src/token.abi.d.json.ts')
    for (const command of build) await project.run(command)

    // The example comes first in the bundle, so it prints before the template's own code asks for a page.
    const page = 'globalThis.document={createElement:()=>({relList:{supports:()=>true}})}'
    const { stdout } = await project.attempt(`node --import "data:text/javascript,${page}" dist/assets/*.js`)
    expect(stdout).toContain(vite.outputs[0])

    project.write({ 'src/tip.ts': vite.files['src/tip.ts'].replace('1.0000 XPR', '1 XPR') })
    const { code, output } = await project.attempt('npm run build')
    expect(code).not.toBe(0)
    expect(output).toContain(fault)
  })
})
