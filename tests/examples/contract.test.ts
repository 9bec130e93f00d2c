// examples/contract, installed and run as its README and docs/guides/contract-tests.md say.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { startServer } from '../contract/example.ts'
import { command, file, outputOf } from '../contract/guide.ts'
import { installExample } from '../support/project/example.ts'

let example = null

beforeAll(async () => {
  example = await installExample('contract')
  await example.run(command('npm run build'))
}, 900_000)
afterAll(() => example?.remove())

test('it passes tsc and its tests, with the output that the guide shows', async () => {
  const withoutTimes = (text) => text.replace(/ \d+ms$/gm, '')
  const { stdout } = await example.run(`${command('npm test')} -- --testTimeout=0 --hookTimeout=0`, {
    NO_COLOR: '1',
  })
  expect(withoutTimes(stdout)).toContain(withoutTimes(outputOf('npm test')))
})

test('serve.ts runs under tsx, and answers like a node', async () => {
  const { url, line, stop } = await startServer(['--import', 'tsx', 'serve.ts'], example.dir)
  onTestFinished(stop)
  expect(line).toMatch(/^The token is at http:\/\/127\.0\.0\.1:\d+$/)
  const body = JSON.stringify({ code: 'eosio.token', table: 'accounts', scope: 'bob', json: true })
  const reply = await fetch(`${url}/v1/chain/get_table_rows`, { method: 'POST', body })
  expect(reply.headers.get('access-control-allow-origin')).toBe('*')
  expect((await reply.json()).rows).toEqual([{ balance: '245.0000 XPR' }])
})

test('a renamed field stops the tests from compiling, with the error that the guide shows', async () => {
  // Editing the ABI stands in for editing the contract and compiling it a second time.
  const path = join(example.dir, 'assembly/target/token.contract.abi')
  const abi = JSON.parse(readFileSync(path, 'utf8'))
  abi.structs.find(({ name }) => name === 'unlock').fields[0].name = 'lock_id'
  writeFileSync(path, JSON.stringify(abi))
  await example.run('npx abi2ts generate')
  const { code, stdout } = await example.run(command('npx tsc')).catch((error) => error)
  expect(code).toBeGreaterThan(0)
  expect(stdout.replace(/(?<= in type ).*\r?/g, '…')).toBe(outputOf('npx tsc'))
})

test("the guide's test passes under mocha, once the project is CommonJS", async () => {
  for (const path of ['tsconfig.json', 'test/token.spec.ts'])
    writeFileSync(join(example.dir, path), file(path))
  await example.run('npm pkg delete type')
  await example.run(`${command('npm install --save-dev mocha')} --prefer-offline --no-audit`)
  const { stdout } = await example.run(`${command('npx mocha')} --timeout 0`, { NO_COLOR: '1' })
  expect(stdout).toContain('1 passing')
}, 600_000)
