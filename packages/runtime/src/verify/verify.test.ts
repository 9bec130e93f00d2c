import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { serveAbis } from '#support/node/server.ts'
import { fixture } from '#support/project/paths.ts'
import { BUILTINS } from '../../../core/src/builtins.ts'
import { diffAbi } from '../../../core/src/index.ts'
import { BUILTIN } from '../layout/index.ts'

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
  for (const name of BUILTINS.keys()) expect(name).toMatch(BUILTIN)
  expect('uint256').not.toMatch(BUILTIN)
})

const BASE = abiOf({
  aliases: { id: 'uint64', ids: 'id[]' },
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
  actions: { plant: 'plant', move: 'move' },
  tables: { rows: 'row', stat: 'stat' },
  results: { move: 'reply' },
})
const TYPES = ['uint32', 'int32', 'uint64', 'id', 'name', 'point', 'string?', 'uint32[]']

const UPGRADES = [
  ({ fields }, r, name) => fields.push({ name, type: `${r.pick(TYPES)}${r.pick(['$', '$', ''])}` }),
  ({ fields }, r, name) => fields.splice(r.int(0, fields.length), 0, { name, type: 'uint32' }),
  ({ fields }, r) => fields.length > 1 && fields.splice(r.int(0, fields.length - 1), 1),
  ({ fields }) => fields.reverse(),
  ({ fields }, r) => Object.assign(r.pick(fields), { type: r.pick(TYPES) }),
  ({ fields }, r, name) => Object.assign(r.pick(fields), { name }),
  ({ fields }) => Object.assign(fields.at(-1), { type: `${fields.at(-1).type}$`.replace('$$', '') }),
  (entry, _r, name, abi) => {
    if (entry.fields[0].type.endsWith('$')) return
    abi.structs.push({ name, base: '', fields: entry.fields.splice(0, 1, { name, type: name }) })
  },
  (entry, _r, name, abi) =>
    rename(
      abi,
      entry.name === 'plant' || entry.name === 'move' || entry.name === 'stat' ? 'id' : entry.name,
      name,
    ),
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

test('the verdict agrees with diff on random upgrades', { tags: ['bulk'] }, async () => {
  const random = seeded(5)
  const verify = load(BASE, { client: true }).c_verify
  let alarms = 0
  for (let i = 0; i < 500; i++) {
    let abi = BASE
    for (let step = random.int(1, 2); step > 0; step--)
      abi = upgraded(abi, (copy) =>
        random.pick(UPGRADES)(random.pick(copy.structs), random, `n${step}`, copy),
      )
    const { changes } = diffAbi(BASE, abi)
    const wanted = new Set(
      changes.flatMap((change) => change.affects.filter((entry) => harms(change, entry))),
    )
    const { changed } = await verify({ url: 'http://127.0.0.1', fetch: async () => Response.json({ abi }) })
    expect(new Set(changed), JSON.stringify(changes)).toEqual(wanted)
    alarms += Math.sign(changed.length)
  }
  expect(alarms).toBeGreaterThan(200)
  expect(alarms).toBeLessThan(450)
})
