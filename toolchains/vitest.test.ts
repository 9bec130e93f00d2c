import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from '../tests/support/project/paths.ts'
import { passedIn, RELATED_PROJECT } from '../tests/support/unplugin/related-tests.ts'
import { setUp, TOKEN_ABI } from './support/docs.ts'
import { installedProject, toolPath } from './support/project.ts'
import { hasRecentNode, useRecentNode } from './support/recent-node.ts'

describe.each([3, 4, 5].filter((version) => version < 5 || hasRecentNode))('Vitest %i', (version) => {
  async function vitestProject(files) {
    const project = await installedProject(['vite'], { 'package.json': '{"type":"module"}', ...files })
    const source =
      version === 4 ? realpathSync(join(root, 'node_modules/vitest')) : toolPath(`vitest-${version}`)
    project.addTool('vitest', source)
    if (version === 5) useRecentNode(project)
    return project
  }

  test("runs the guide's test", async () => {
    const { files, commands } = setUp('Vitest')
    const project = await vitestProject({ ...setUp('Vite').files, ...files, 'src/token.abi.json': TOKEN_ABI })
    expect((await project.run(commands.join(' && '))).output).toMatch(/Tests +1 passed/)

    // Vitest 5 keeps transformed files on disk, so a second run must still see a changed config.
    project.write({ 'abi2ts.config.ts': project.read('abi2ts.config.ts').replace('eosio.token', 'moved') })
    const { output } = await project.attempt('vitest related abi2ts.config.ts --run')
    expect(output).toContain("expected 'moved' to be 'eosio.token'")
  })

  test('finds the tests that reach an ABI, directly, through a module or outside the root', async () => {
    const project = await vitestProject(RELATED_PROJECT)
    await project.run(
      'cd app && vitest related shop.abi.json ../lib/token.abi --run --reporter=json --outputFile=report.json',
    )
    expect(passedIn(project.read('app/report.json'))).toEqual(['direct', 'indirect', 'outside'])
  })
})
