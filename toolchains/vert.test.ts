import { expect, test } from 'vitest'
import { exampleFiles, greymassEosio } from '../tests/contract/example.ts'
import { command, file, walletLibraries } from '../tests/contract/guide.ts'
import { installedProject } from './support/project.ts'

test('mocha runs the contract tests of the guide through ts-node, until the contract changes', async () => {
  const tools = ['@proton/vert', 'mocha', 'ts-node', 'typescript', '@types/mocha', '@types/node']
  const project = await installedProject(tools, {
    ...(await exampleFiles()),
    'package.json': '{"name":"app"}',
    'tsconfig.json': file('tsconfig.json'),
    'test/token.spec.ts': file('test/token.spec.ts'),
    'test/wallets.spec.ts': file('test/wallets.test.ts').replace("'vitest'", "'mocha'"),
  })
  const libraries = { ...walletLibraries, '@greymass/eosio': greymassEosio }
  for (const [name, source] of Object.entries(libraries)) project.addTool(name, source)
  const steps = `${command('npx abi2ts generate')} && ${command('npx mocha')} --timeout 0`
  expect((await project.run(steps)).output).toContain('3 passing')

  const abi = 'assembly/target/token.contract.abi'
  project.write({ [abi]: project.read(abi).replaceAll('"memo"', '"note"') })
  const { code, output } = await project.attempt(steps)
  expect([code, output]).toEqual([1, expect.stringMatching(/error TS\d+: .*'(?:memo|note)'/s)])
})
