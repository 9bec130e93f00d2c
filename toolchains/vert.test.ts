import { expect, test } from 'vitest'
import { commands, libraries, pageFiles } from '../tests/contract/page.ts'
import { installedProject } from './support/project.ts'

test('mocha runs the contract tests of the docs through ts-node, until the contract changes', async () => {
  const tools = ['@proton/vert', 'mocha', 'ts-node', 'typescript', '@types/mocha', '@types/node']
  const project = await installedProject(tools, await pageFiles())
  for (const [name, source] of Object.entries(libraries)) project.addTool(name, source)
  const steps = commands.filter((line) => /^npx (?:abi2ts generate|mocha)/.test(line))
  const command = `${steps.join(' && ')} --timeout 0`
  expect((await project.run(command)).output).toContain('5 passing')

  const abi = 'target/shop.contract.abi'
  project.write({ [abi]: project.read(abi).replaceAll('"count"', '"amount"') })
  const { code, output } = await project.attempt(command)
  expect([code, output]).toEqual([1, expect.stringMatching(/error TS\d+: .*'count' does not exist/)])
})
