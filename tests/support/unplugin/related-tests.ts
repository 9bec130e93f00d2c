import { fixtureText } from '../project/paths.ts'

const testOf = (source) => `import { expect, test } from 'vitest'
  test('runs', async () => expect(await import('${source}')).toBeDefined())`

/** A Vitest project in `app`. Each test file is named for the way in which it reaches an ABI. */
export const RELATED_PROJECT = {
  'app/vitest.config.js': "import abi2ts from 'abi2ts/vite'\nexport default { plugins: [abi2ts()] }",
  'app/shop.abi.json': fixtureText('shop'),
  'app/through.js': "export { shop } from './shop.abi.json'",
  'app/plain.js': 'export const one = 1',
  'app/direct.test.js': testOf('./shop.abi.json'),
  'app/indirect.test.js': testOf('./through.js'),
  'app/outside.test.js': testOf('../lib/token.abi'),
  'app/unrelated.test.js': testOf('./plain.js'),
  'lib/token.abi': fixtureText('eosio.token'),
  'lib/abi2ts.config.json': '{}',
}

/** The names of the test files that passed, from the output of Vitest's JSON reporter. */
export function passedIn(report) {
  return JSON.parse(report)
    .testResults.filter(({ status }) => status === 'passed')
    .map(({ name }) => /(\w+)\.test\.js$/.exec(name)[1])
    .sort()
}
