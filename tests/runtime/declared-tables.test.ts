import { expect, test } from 'vitest'
import { generateImport } from '../../packages/core/src/generate.ts'
import { abiOf } from '../support/abi/abis.ts'
import { generate } from '../support/abi/modules.ts'
import { typeErrors } from '../support/project/tsc.ts'

const abi = {
  ...abiOf({
    structs: { row: { id: 'uint64' } },
    tables: { orders: 'row', users: 'row', lots: 'row', plain: 'row' },
    actions: { ask: 'row' },
    results: { ask: 'uint8' },
  }),
  error_messages: [{ error_code: 1, error_msg: 'no' }],
}
const indexes = { buyer: { position: 2, type: 'name' }, 'a price': { position: 3, type: 'float64' } }
const tables = {
  orders: { key: 'uint64', indexes },
  users: { scope: 'name', key: 'name' },
  lots: { scope: 'uint64', indexes },
}
const options = { account: 'c', client: true }

const usage = (from) => `
import { type Client, contractError, type Table } from 'abi2ts/runtime'
import { c_client, c_errors } from './${from}'
import { type c_Codecs, c_client as undeclared } from './undeclared'

type Row = { id: bigint }
const client = c_client()
const orders = client.table('orders')
export const old: Client<c_Codecs> = undeclared()
export const plain: Table<Row>[] = [client.table('plain', 5), client.table('lots', '5'), orders]
export const one: Promise<Row | undefined>[] = [
  orders.get('7'),
  orders.get(1.5, { index: { position: 3, type: 'float64' } }),
  orders.by('buyer').get('alice'),
  orders.by('a price').first({ from: 1.5, reverse: true }),
  client.table('users').get('12345'),
]
export const many: Promise<Row[]> = orders.by('buyer').all({ from: 'alice', to: 'alice' })
export const each: AsyncIterable<Row> = orders.by('buyer').rows()
export const scopes: [AsyncIterable<bigint>, AsyncIterable<string>] = [client.scopes('lots'), client.scopes('plain')]
export const result: Promise<number> = client.read('ask', { id: 1 })
export const code: bigint | undefined = contractError(null, c_errors)?.code
${[
  "orders.by('seller')",
  "orders.by('buyer').get(5)",
  "orders.by('a price').all({ from: 'alice' })",
  "orders.by('buyer').all({ index: { position: 3, type: 'name' } })",
  "client.table('plain').by('buyer')",
  "client.table('users').get(5)",
  "client.table('users').all({ to: 5 })",
  "client.table('users', 5)",
  "client.table('lots')",
]
  .map((line) => `// @ts-expect-error\n${line}`)
  .join('\n')}
`

test.each(['5.0', '7'])('declared tables narrow the client on TypeScript %s', async (version) => {
  const files = {
    'module.ts': generate(abi, { ...options, tables }).code,
    'sidecar.d.ts': generateImport(abi, { ...options, tables }).dts,
    'undeclared.ts': generate(abi, options).code,
    'use-module.ts': usage('module'),
    'use-sidecar.ts': usage('sidecar'),
  }
  expect(await typeErrors(files, { version })).toEqual([])
})
