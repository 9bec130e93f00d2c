import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { chainRpc, nameValue, serveChain } from '#support/node/chain.ts'

const abi = abiOf({ structs: { row: { id: 'int64' } }, tables: { rows: 'row' } })
const { c_client, c_codecs } = load(abi, { client: true })
const IDS = [0n, 5n, -(2n ** 63n), -7n, -1n]
const rowOf = (id, more) => ({
  table: 'rows',
  scope: nameValue('c'),
  primary: BigInt.asUintN(64, id),
  hex: c_codecs.tables.rows.encodeHex({ id }),
  ...more,
})
const open = (more = () => ({}), options = {}) =>
  chainRpc(
    IDS.map((id) => rowOf(id, more(id))),
    { abi, ...options },
  )

describe('a negative key', () => {
  const table = c_client(open()).table('rows')

  test('finds its row in every spelling', async () => {
    for (const row of await table.all()) expect(await table.get(row.id)).toEqual(row)
    for (const key of [-7, '-7']) expect(await table.get(key)).toEqual({ id: -7n })
    await expect(table.get(-(2n ** 63n) - 1n)).rejects.toThrow('key: expected a uint64')
  })

  test('bounds a range only together with another', async () => {
    expect(await table.all({ from: -9, to: -1, reverse: true })).toEqual([{ id: -1n }, { id: -7n }])
    await expect(table.all({ from: -9, to: 9 })).rejects.toThrow(/^from: .*negative key in both/)
    await expect(table.all({ to: -1 })).rejects.toThrow(/^to: .*negative key in both/)
  })

  test.each([64, 128])('works on a secondary index of %i bits', async (bits) => {
    const type = `i${bits}`
    const node = open((id) => ({ secondary: BigInt.asUintN(bits, id) }), { indexType: type })
    expect(
      await c_client(node)
        .table('rows')
        .get(-7n, { index: { position: 2, type } }),
    ).toEqual({ id: -7n })
  })

  test('works as a scope, and where the config declares the kind', async () => {
    const node = open((id) => ({ scope: 2n ** 64n - 3n, secondary: BigInt.asUintN(64, id) }))
    const indexes = { id: { position: 2, type: 'i64' } }
    const declared = load(abi, {
      client: true,
      tables: { rows: { scope: 'uint64', key: 'uint64', indexes } },
    })
    const table = declared.c_client(node).table('rows', '-3')
    for (const index of [c_client(node).table('rows', -3), table, table.by('id')])
      expect(await index.get(-7n)).toEqual({ id: -7n })
  })
})

test.each([
  ['sha256', 64],
  ['i256', 64],
  ['ripemd160', 40],
])('a %s index is read from zeros, never from an empty bound', async (type, digits) => {
  for (const reverse of [false, true]) {
    const node = open((id) => ({ secondary: BigInt.asUintN(64, id) }), { indexType: type })
    expect(
      await c_client(node)
        .table('rows')
        .all({ index: { position: 2, type }, reverse }),
    ).toHaveLength(5)
    expect(node.calls.map(({ params }) => params.lower_bound)).toEqual(['0'.repeat(digits)])
  }
})

test('an empty cursor is the first page', async () => {
  const table = c_client(open()).table('rows')
  const cursor = new URLSearchParams('?cursor=').get('cursor')
  expect(await table.page({ limit: 2, cursor })).toEqual(await table.page({ limit: 2 }))
})

test('a row that does not decode comes with its bytes', async () => {
  const table = c_client(open((id) => (id === 5n ? { hex: '0500ab' } : {}))).table('rows')
  const fault = {
    name: 'CodecError',
    path: 'rows.id',
    data: '0500ab',
    message: expect.stringContaining('"0500ab"'),
  }
  for (const read of [() => table.all(), () => table.get(5), () => table.page({ limit: 3 })])
    await expect(read()).rejects.toMatchObject(fault)
})

test('an ABI that the node refuses is named as the cause', async () => {
  const failure = async (broken) => {
    const { url } = await serveChain([], { abi: { ...abi, ...broken } })
    return c_client({ url })
      .table('rows')
      .first()
      .catch((error) => error)
  }
  expect(await failure({ types: [{ new_type_name: 'a', type: 'order' }] })).toMatchObject({
    kind: 'refused',
    code: 3015004,
    detail: 'order',
    message: expect.stringMatching(/"order" \("The type defined in the ABI is invalid"\).*abi2ts lint/),
  })
  for (const broken of [{ version: '' }, { structs: [...abi.structs, ...abi.structs] }])
    expect((await failure(broken)).message).toContain('abi2ts lint')
  expect((await failure({ tables: [] })).message).not.toContain('lint')
})
