import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { ringOf } from '#support/abi/lint-cases.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { serveAbis } from '#support/node/server.ts'
import { fixture } from '#support/project/paths.ts'
import { BUILTINS } from '../../../core/src/builtins.ts'
import { diffAbi } from '../../../core/src/index.ts'
import { isNodeBuiltin } from '../layout/index.ts'

const shop = fixture('shop')
const { c_verify } = load(shop, { client: true })
const struct = (abi, name) => abi.structs.find((entry) => entry.name === name)
const rename = (abi, from, to) =>
  JSON.parse(JSON.stringify(abi).replace(new RegExp(`(?<=")${from}(?=[[?$"])`, 'g'), to))
const ROWS = ['table orders', 'table archive']

function upgraded(abi, change) {
  const copy = structuredClone(abi)
  const result = change(copy)
  return result?.structs ? result : copy
}

test.each([
  ['nothing', () => {}, []],
  ['an appended extension', (abi) => struct(abi, 'order').fields.push({ name: 'gift', type: 'bool$' }), []],
  ['a renamed struct', (abi) => rename(abi, 'line', 'position'), []],
  ['a renamed variant member', (abi) => rename(abi, 'pickup', 'collect'), []],
  ['an alias spelled out', (abi) => Object.assign(struct(abi, 'line').fields[0], { type: 'uint64' }), []],
  ['a new action', (abi) => abi.actions.push({ name: 'close', type: 'price' }), []],
  ['new Ricardian text', (abi) => Object.assign(abi.actions[0], { ricardian_contract: 'New' }), []],
  ['swapped fields', (abi) => struct(abi, 'settings').fields.reverse(), ['table settings']],
  [
    'a changed alias',
    (abi) => Object.assign(abi.types[0], { type: 'int64' }),
    [...ROWS, 'action order.place', 'action price'],
  ],
  [
    'an extension inside an array',
    (abi) => struct(abi, 'line').fields.push({ name: 'x', type: 'bool$' }),
    [...ROWS, 'action order.place'],
  ],
  [
    'a renamed field, which builders still send by its old name',
    (abi) => rename(abi, 'note', 'remark'),
    ['action order.place'],
  ],
  [
    'a changed result',
    (abi) => Object.assign(abi.action_results[0], { result_type: 'uint128' }),
    ['result price'],
  ],
  ['a removed table', (abi) => abi.tables.shift(), ['table orders']],
  [
    'a base that leads back to itself',
    (abi) => Object.assign(struct(abi, 'settings'), { base: 'settings' }),
    ['table settings'],
  ],
])('%s', async (_name, change, changed) => {
  const { url } = await serveAbis({ c: upgraded(shop, change) })
  expect(await c_verify({ url })).toEqual({ changed })
})

test('another account is asked on request, and one with no contract fits nothing', async () => {
  const { url } = await serveAbis({ twin: shop, empty: null })
  expect((await c_verify({ url, account: 'twin' })).changed).toEqual([])
  expect((await c_verify({ url, account: 'empty' })).changed).toHaveLength(6)
  await expect(c_verify({ url })).rejects.toMatchObject({ kind: 'unknown-account' })
})

test("its builtins are the generator's", () => {
  for (const name of BUILTINS.keys()) expect(isNodeBuiltin(name), name).toBe(true)
  expect(['uint256', 'constructor'].filter(isNodeBuiltin)).toEqual([])
})

const BASE = {
  aliases: { id: 'uint64', ids: 'id[]', money: 'extended_asset', late: 'uint32$' },
  variants: { choice: ['uint32', 'point', 'name'], reply: ['string', 'tree'] },
  structs: {
    point: { x: 'uint32', y: 'uint32' },
    tree: { label: 'string', children: 'tree[]' },
    head: { owner: 'name', ref: 'id' },
    row: { at: 'point', pick: 'choice', cost: 'extended_asset', maybe: 'head?', later: 'uint8$' },
    plant: { root: 'tree', all: 'ids' },
    move: { from: 'point', pick: 'choice' },
    stat: { a: 'uint32', b: 'uint32', last: 'head' },
  },
  bases: { row: 'head' },
  actions: { plant: 'plant', move: 'move', swap: 'pool' },
  tables: { rows: 'row', stat: 'stat', pools: 'pool' },
  results: { move: 'reply' },
}
const TYPES = [
  'uint32',
  'int32',
  'uint64',
  'id',
  'name',
  'point',
  'string?',
  'uint32[]',
  'extended_asset',
  'money',
]

/** `BASE`, with a struct `pool` of random fields. */
function randomAbi(r) {
  const types = [...TYPES, 'point', 'extended_asset', 'stat', 'head']
  const names = ['x', 'quantity', 'give', 'take', 'fee'].filter(() => r.int(0, 3))
  const pool = Object.fromEntries([...names, 'last'].map((name) => [name, r.pick(types)]))
  if (r.bool()) pool.more = r.pick(['late', 'point$', 'money$'])
  return abiOf({ ...BASE, structs: { ...BASE.structs, pool } })
}

const EXTENDED = [
  { name: 'quantity', type: 'asset' },
  { name: 'contract', type: 'name' },
]
const fieldsIn = (abi, type) => (/^(extended_asset|money)$/.test(type) ? EXTENDED : struct(abi, type)?.fields)

/** These keep the bytes. */
const REGROUPINGS = [
  ({ fields }, r, name, abi) => {
    const moved = fields.splice(r.int(0, fields.length - 1), r.int(1, 3), { name, type: name })
    abi.structs.push({ name, base: '', fields: moved })
  },
  (entry, r, _name, abi) => {
    const field = r.pick(entry.fields)
    const parts = fieldsIn(abi, field.type)
    const taken = [...entry.fields, ...(struct(abi, entry.base)?.fields ?? [])].map(({ name }) => name)
    if (parts && !parts.some(({ name }) => taken.includes(name)))
      entry.fields.splice(entry.fields.indexOf(field), 1, ...structuredClone(parts))
  },
]

const UPGRADES = [
  ...REGROUPINGS,
  ...REGROUPINGS,
  ({ fields }, r, name) => fields.push({ name, type: `${r.pick(TYPES)}${r.pick(['$', '$', ''])}` }),
  ({ fields }, _r, name) => fields.push({ name, type: 'late' }),
  ({ fields }, r, name) => fields.splice(r.int(0, fields.length), 0, { name, type: 'uint32' }),
  ({ fields }, r) => fields.length > 1 && fields.splice(r.int(0, fields.length - 1), 1),
  ({ fields }) => fields.reverse(),
  ({ fields }, r) => fields.splice(r.int(0, fields.length - 1), 0, fields.pop()),
  ({ fields }, r) => Object.assign(r.pick(fields), { type: r.pick(TYPES) }),
  ({ fields }, r, name) => Object.assign(r.pick(fields), { name }),
  ({ fields }) => Object.assign(fields.at(-1), { type: `${fields.at(-1).type}$`.replace('$$', '') }),
  ({ fields }) => Object.assign(fields.at(-1), { type: fields.at(-1).type.replace('$', '') }),
  (entry, _r, name, abi) => rename(abi, /^(plant|move|stat)$/.test(entry.name) ? 'id' : entry.name, name),
  (_, r, _name, abi) => r.pick(abi.variants).types.push('bytes'),
  (_, r, _name, abi) => r.pick(abi.variants).types.reverse(),
  (_, r, _name, abi) => r.pick(abi.variants).types.pop(),
  (_, r, _name, abi) => r.pick([abi.actions, abi.tables, abi.action_results]).pop(),
  (entry, _r, _name, abi) => abi.actions.push({ name: `new${abi.actions.length}`, type: entry.name }),
]

/** Whether the module gets `entry` wrong by this change of diff's. A type's name reaches no value. */
function harms({ level, kind }, entry) {
  if (level === 'safe' || /^(finding|type-renamed|type-dropped|row-key-dropped|member-renamed)$/.test(kind))
    return false
  return !/^(field-renamed|fields-regrouped)$/.test(kind) || entry.startsWith('action')
}

const alarmsOf = (changes) =>
  new Set(changes.flatMap((change) => change.affects.filter((entry) => harms(change, entry))))

function verifier(own) {
  const verify = load(own, { client: true }).c_verify
  return async (abi) =>
    (await verify({ url: 'http://127.0.0.1', fetch: async () => Response.json({ abi }) })).changed
}

test('the verdict agrees with diff on random upgrades', { tags: ['bulk'] }, async () => {
  const random = seeded(5)
  const counts = { alarms: 0, regroupings: 0 }
  for (let round = 0; round < 20; round++) {
    const own = randomAbi(random)
    const verify = verifier(own)
    for (let i = 0; i < 40; i++) {
      let abi = own
      for (let step = random.int(1, 3); step > 0; step--) {
        abi = upgraded(abi, (copy) => {
          const entry = (random.bool() && struct(copy, 'pool')) || random.pick(copy.structs)
          return random.pick(UPGRADES)(entry, random, `n${step}`, copy)
        })
      }
      const { changes } = diffAbi(own, abi)
      const changed = await verify(abi)
      expect(new Set(changed), JSON.stringify(changes)).toEqual(alarmsOf(changes))
      counts.alarms += Math.sign(changed.length)
      if (changes.some(({ kind }) => kind === 'fields-regrouped')) counts.regroupings++
    }
  }
  expect(counts.alarms).toBeGreaterThan(400)
  expect(counts.alarms).toBeLessThan(750)
  expect(counts.regroupings).toBeGreaterThan(80)
})

const rowOf = (row, structs) =>
  abiOf({ structs: { row, point: BASE.structs.point, ...structs }, tables: { rows: 'row' } })

test.each(['extended_asset', 'point'])(
  'a row with two of %s may regroup, but not swap them',
  async (type) => {
    const own = rowOf({ give: type, take: type, id: 'uint64' })
    const verify = verifier(own)
    for (const [abi, wanted] of [
      [rowOf({ give: type, take: type, key: 'key' }, { key: { id: 'uint64' } }), []],
      [rowOf({ pair: 'pair', id: 'uint64' }, { pair: { give: type, take: type } }), []],
      [rowOf({ give: type, rest: 'rest' }, { rest: { take: type, id: 'uint64' } }), []],
      [rowOf({ take: type, give: type, key: 'key' }, { key: { id: 'uint64' } }), ['table rows']],
      [rowOf({ pair: 'pair', id: 'uint64' }, { pair: { take: type, give: type } }), ['table rows']],
    ]) {
      expect([await verify(abi), [...alarmsOf(diffAbi(own, abi).changes)]]).toEqual([wanted, wanted])
    }
  },
)

test('rings of types that are too long to compare raise an alarm, and spare the rest', {
  tags: ['bulk'],
}, async () => {
  const withRing = (length) =>
    abiOf({ structs: { ...ringOf(length), row: { id: 'name' } }, tables: { ring: 's0', rows: 'row' } })
  expect(await verifier(withRing(100))(withRing(101))).toEqual([])
  expect(await verifier(withRing(100))(withRing(5001))).toEqual(['table ring'])
})
