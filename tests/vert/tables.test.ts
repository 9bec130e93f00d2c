// When a table exists, who pays for it, and which keys an index takes.
import { expect, test, vi } from 'vitest'
import { seeded } from '../support/abi/random.ts'
import { nameValue } from '../support/node/chain.ts'
import { applySteps, KINDS, stepsData, WRITER, WRITER_ABI } from '../support/vert/tables.ts'
import { by, DATA, failureOf, n, newChain } from '../support/vert/wat.ts'

const INDEXES = Object.keys(KINDS).slice(1)
const SECOND = 'items.......1'

function writerChain(account = 'c') {
  const chain = newChain()
  const contract = chain.deploy(account, WRITER, { abi: WRITER_ABI })
  const call = async (method, params) =>
    (await chain.fetch(`/v1/chain/${method}`, { body: JSON.stringify({ code: account, ...params }) })).json()
  return {
    ...chain,
    contract,
    call,
    /** Resolves to the bytes billed, by payer. */
    async write(actors, steps, ...more) {
      const action = contract.write(
        actors.split(' ').flatMap((actor) => by(actor)),
        stepsData(steps),
      )
      const { processed } = await chain.transact([action, ...more])
      return Object.fromEntries(
        processed.action_traces[0].account_ram_deltas.map(({ account, delta }) => [account, delta]),
      )
    },
    async tables() {
      const { rows } = await call('get_table_by_scope', { limit: 100 })
      return rows.map(({ scope, table, payer, count }) => `${scope} ${table} ${payer} ${count}`)
    },
  }
}

const store = (payer, more = {}) => ({ verb: 'store', payer, ...more })
const remove = (more = {}) => ({ verb: 'remove', ...more })

test.each(Object.keys(KINDS))("moving another's %s to a new table bills her for that table", async (kind) => {
  const { write } = writerChain()
  await write('alice', [store('alice', { kind }), store('alice', { kind, id: 1 })])
  const move = (id) => [remove({ kind, id }), store('alice', { kind, id, scope: 'new' })]
  expect(await failureOf(write('bob', move(0)))).toMatchObject({
    code: 3050010,
    detail: expect.stringMatching(/has not authorized the action: alice$/),
  })
  expect(await write('alice', move(0))).toEqual({ alice: 112 })
  // Removing Alice's last entry also removes the old table, whose bytes she gets back.
  expect(await write('bob', move(1))).toEqual({ alice: -112 })
})

test.each(INDEXES)("anyone may erase and add again a table's last row with its %s entries", async (kind) => {
  const { write, tables } = writerChain()
  const parts = [{}, { kind }, { kind, table: SECOND }]
  const add = parts.map((part) => store('alice', part))
  expect(await write('alice', add)).toEqual({ alice: 2 * 112 + 112 + 2 * KINDS[kind] })
  // CDT removes the row first, and then looks for its index entries.
  for (const order of [parts, parts.toReversed()])
    expect(await write('bob', [...order.map(remove), ...add])).toEqual({ alice: 0 })
  expect(await tables()).toEqual([' items alice 2', ` ${SECOND} alice 1`])
})

test('a table stays with its first payer, who is refunded when it goes', async () => {
  const { write, tables } = writerChain()
  await write('alice bob', [store('alice'), store('bob', { id: 1 })])
  expect(await write('carol', [remove()])).toEqual({ alice: -112 })
  expect(await tables()).toEqual([' items alice 1'])
  expect(await write('carol', [remove({ id: 1 })])).toEqual({ alice: -112, bob: -112 })
})

test('a row is billed by its bytes, and an update by the difference', async () => {
  const { deploy, transact } = newChain()
  const row = `(i32.const ${DATA}) (local.get $size)`
  const found = `(call $db_find_i64 ${n('c')} (i64.const 0) ${n('items')} (i64.const 0))`
  const { add, edit } = deploy('c', {
    add: `(drop (call $db_store_i64 (i64.const 0) ${n('items')} ${n('alice')} (i64.const 0) ${row}))`,
    edit: `(call $db_update_i64 ${found} (i64.const 0) ${row})`,
  })
  const deltas = async (action, actor, size) =>
    (await transact([action(by(actor), new Uint8Array(size))])).processed.action_traces[0].account_ram_deltas
  expect(await deltas(add, 'alice', 10)).toEqual([{ account: 'alice', delta: 234 }])
  expect(await deltas(edit, 'bob', 10)).toEqual([])
  expect(await deltas(edit, 'bob', 7)).toEqual([{ account: 'alice', delta: -3 }])
  await expect(deltas(edit, 'bob', 8)).rejects.toThrow('has not authorized the action: alice')
})

test('a table that a test has only looked at does not exist', async () => {
  const { write, tables, blockchain, transact, contract } = writerChain()
  const view = blockchain.accounts.c.tables.items(0n)
  const end = async () => (await transact([contract.end()])).processed.action_traces[0].console
  expect([await end(), await tables()]).toEqual(['-1', []])
  await failureOf(write('bob', [store('bob')], contract.fail()))
  expect(await write('alice', [store('alice')])).toEqual({ alice: 224 })
  expect([await end(), await tables(), view.getTableRows()]).toEqual(['-2', [' items alice 1'], [{}]])
})

test('a payer must exist, even for a privileged contract', async () => {
  const { write } = writerChain('eosio')
  await write('bob', [store('alice')])
  for (const step of [store('nobody', { id: 1 }), { verb: 'update', payer: 'nobody' }])
    await expect(write('bob', [step])).rejects.toThrow("cannot bill RAM to 'nobody'")
})

test.each(Object.keys(KINDS))('a second %s for one primary key is refused', async (kind) => {
  const { write } = writerChain()
  await expect(write('c', [store('c', { kind }), store('c', { kind, key: 1 })])).rejects.toThrow('uniqueness')
})

test.each([1, 2, 3])(
  'random writes and failures leave the bills and tables of a node (seed %i)',
  async (seed) => {
    const { pick, int } = seeded(seed)
    const { write, tables, contract } = writerChain()
    let model = new Map()
    for (let round = 0; round < 80; round++) {
      const next = structuredClone(model)
      const draft = structuredClone(model)
      const steps = Array.from({ length: int(1, 6) }, () => {
        const at = { scope: pick(['a', 'b']), table: pick(['items', SECOND]), id: 0, key: int(0, 2) }
        const kind = pick(['row', INDEXES[(seed + at.table.length) % 4]])
        const exists = draft.get(`${at.scope} ${at.table}`)?.entries.has(`${kind} 0`)
        const verb = exists ? pick(['update', 'remove', 'remove']) : 'store'
        const step = { ...at, kind, verb, payer: pick(['alice', 'bob', 'c', ...(exists ? [''] : [])]) }
        applySteps(draft, [step])
        return step
      })
      const ram = applySteps(next, steps)
      const fails = int(0, 4) === 0
      const outcome = await write('bob', steps, ...(fails ? [contract.fail()] : [])).catch(({ code }) => code)
      expect(outcome).toEqual(ram.alice > 0 ? 3050010 : fails ? 3070002 : ram)
      if (typeof outcome === 'object') model = next
      else if (ram.alice > 0 && !fails) {
        expect(await write('alice bob', steps)).toEqual(ram)
        model = next
      }
      const wanted = [...model].map(([place, { payer, entries }]) => `${place} ${payer} ${entries.size}`)
      expect(await tables()).toEqual(wanted.sort())
    }
  },
)

test("the emulator's own snapshots and failures leave tables whole", async () => {
  const { write, tables, blockchain } = writerChain()
  await write('c', [store('c'), store('c', { id: 1 })])
  const mark = blockchain.store.snapshot()
  await write('c', [remove(), remove({ id: 1 })])
  await failureOf(write('c', [store('alice')]))
  blockchain.store.revertTo(mark)
  // Reverting the emulator's own removal leaves its count of rows too low.
  const table = blockchain.store.findTable(nameValue('c'), 0n, nameValue('items'))
  table.delete(0n)
  blockchain.store.revertTo(mark)
  expect(await write('c', [remove()])).toEqual({ c: -112 })
  expect(await tables()).toEqual([' items c 1'])
})

test("the emulator's own send bills a stranger, and refuses a custom permission, unlike transact", async () => {
  const { deploy, transact, blockchain } = newChain()
  const { bill, auth } = deploy('c', {
    bill: `(drop (call $db_store_i64 (i64.const 0) ${n('items')} ${n('alice')} (i64.const 0) (i32.const 0) (i32.const 0)))`,
    auth: `(call $require_auth ${n('alice')})`,
  })
  const { alice, c } = blockchain.accounts
  const active = alice.permissions[1]
  alice.permissions.push(active.constructor.from({ ...active, perm_name: 'game', parent: 'active' }))

  await expect(transact([bill()])).rejects.toThrow('cannot increase RAM usage')
  await c.actions.bill([]).send()
  await transact([auth(by('alice', 'game'))])
  await expect(c.actions.auth([]).send('alice@game')).rejects.toThrow('missing required authority alice')
})

const AT = `${n('c')} (i64.const 0) ${n('items')}`
const KEY = `(i32.const ${DATA})`
const OUT = '(i32.const 64)'

/** A contract with an action for each index function that takes a key, which is the action's data. */
function keyActions(kind, tail = '', soundTail = '') {
  const add = (id, key, tail) =>
    `(call $db_${kind}_store (i64.const 0) ${n('items')} ${n('c')} (i64.const ${id}) ${key} ${tail})`
  const search = (verb, last = OUT) => `(drop (call $db_${kind}_${verb} ${AT} ${KEY} ${tail} ${last}))`
  return {
    store: `(drop ${add(1, KEY, tail)})`,
    update: `(call $db_${kind}_update ${add(2, OUT, soundTail)} (i64.const 0) ${KEY} ${tail})`,
    find: search('find_secondary'),
    lower: search('lowerbound'),
    upper: search('upperbound'),
    primary: search('find_primary', '(i64.const 1)'),
  }
}

const bits = (value) => new Uint8Array(BigUint64Array.of(value).buffer)

test.each(['store', 'update', 'find', 'lower', 'upper'])('%s refuses every NaN as a key', async (name) => {
  const { deploy, transact } = newChain()
  const contract = deploy('c', keyActions('idx_double'))
  for (const nan of [0x7ff8000000000000n, 0xfff8000000000000n, 0x7ff0000000000001n]) {
    expect(await failureOf(transact([contract[name](by('c'), bits(nan))]))).toMatchObject({
      code: 3040000,
      detail: 'NaN is not an allowed value for a secondary key',
    })
    await transact([contract.primary(by('c'), bits(nan))])
  }
  await transact([contract[name](by('c'), bits(0xfff0000000000000n))])
})

test('doubles whose bytes read as NaN when reversed are kept to the bit, and in order', async () => {
  const { write, call } = writerChain()
  const keys = [0x3ff000000000f07fn, 0x3ff000000000f0ffn, 0x3ff000000000f17fn, 0x3ff000000000f87fn]
  const rows = keys.map((key, i) => [
    store('c', { id: 9 - i }),
    store('c', { id: 9 - i, kind: 'idx_double', key }),
  ])
  await write('c', rows.flat())
  const values = [...new Float64Array(BigUint64Array.from(keys).buffer)]
  const query = { table: 'items', index_position: 2, key_type: 'float64', limit: 1 }
  for (const [i, value] of values.slice(0, -1).entries()) {
    const page = await call('get_table_rows', { ...query, lower_bound: value })
    expect(Number(page.next_key)).toBe(values[i + 1])
  }
})

test('a 256-bit key must be two words long', async () => {
  const { deploy, transact } = newChain()
  for (const action of Object.values(deploy('c', keyActions('idx256', '(i32.const 32)', '(i32.const 2)'))))
    expect((await failureOf(transact([action()]))).code).toBe(3230002)
})

test('pages are right at every place in a deep tree, and look at no more than they return', async () => {
  const { write, call, blockchain } = writerChain()
  const ids = Array.from({ length: 2000 }, (_, i) => 2 * i)
  for (let i = 0; i < ids.length; i += 200) {
    const steps = ids
      .slice(i, i + 200)
      .map((id) => [store('c', { id }), store('c', { id, kind: 'idx64', key: id })])
    await write('c', steps.flat())
  }
  await write('c', [store('c', { scope: 'next' }), store('c', { scope: 'next', kind: 'idx64' })])
  const { int, bool } = seeded(1)
  const compares = [blockchain.store.store, blockchain.store.idx64.bySecondary].map((tree) =>
    vi.spyOn(tree, '_compare'),
  )
  for (let round = 0; round < 300; round++) {
    const [bound, reverse] = [round < 8 ? 3994 + round : int(0, 4000), bool()]
    const { next_key } = await call('get_table_rows', {
      table: 'items',
      key_type: 'i64',
      index_position: int(1, 2),
      [reverse ? 'upper_bound' : 'lower_bound']: bound,
      reverse,
      limit: 1,
    })
    const within = reverse ? ids.filter((id) => id <= bound).reverse() : ids.filter((id) => id >= bound)
    expect(next_key).toBe(String(within[1] ?? ''))
  }
  for (const { mock } of compares) expect(mock.calls.length / 300).toBeLessThan(100)
})
