import { readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { seeded } from '../support/abi/random.ts'
import { eosjs } from '../support/clients/clients.ts'
import { serveHistory } from '../support/node/history-server.ts'
import { bySequence, execute } from '../support/node/traces.ts'
import { installDeposits } from '../support/project/deposits.ts'
import { root } from '../support/project/paths.ts'

const TOKEN = 'eosio.token'
const CHAIN_ID = 'c1'.repeat(32)
const abiText = readFileSync(join(root, 'docs/token.abi.json'), 'utf8')
const { pack } = eosjs(JSON.parse(abiText))

const example = await installDeposits()
afterAll(example.remove)

let databases = 0
function settingsFor({ url }, more) {
  const DATABASE = `${++databases}.db`
  return { HISTORY_URL: url, CHAIN_ID, ACCOUNT: 'exchange', FIRST_BLOCK: '2', DATABASE, ...more }
}
const stored = ({ DATABASE }) => example.read(DATABASE)
const reaches = (settings, position) => expect.poll(() => stored(settings)?.position).toBe(position)
const prints = (program, text) => expect.poll(program.output).toContain(text)

function transfer(fields, more) {
  const data = { from: 'alice', to: 'exchange', quantity: '1.0000 XPR', memo: 'ann', ...fields }
  const hex = pack('transfer', data)
  return { account: TOKEN, name: 'transfer', data, hex, notifies: [data.from, data.to], ...more }
}

/** A transfer that is to be credited. `credit` rides along in `data`, where only the test sees it. */
function deposit(memo, units, more) {
  const quantity = `${Math.floor(units / 10_000)}.${`${units % 10_000}`.padStart(4, '0')} XPR`
  return transfer({ memo, quantity, credit: { memo, units: BigInt(units) } }, more)
}

/** The same action with other bytes from the hex digit `start` on. */
const respelled = (action, start, hex) => ({ ...action, hex: action.hex.slice(0, start) + hex })

const ACTIONS = [
  (random) => deposit(random.pick(['ann', 'ben', '']), random.int(1, 90_000)),
  () => deposit('ann', 10_000, { sends: [deposit('ann', 10_000)] }),
  () => respelled(deposit('ann', 1), 64, '8380808010616e6e'),
  () => transfer({ memo: 'ann\0x', credit: { memo: 'ann\ufffdx', units: 10_000n } }),
  () => transfer({}, { account: 'fake.token' }),
  (random) =>
    transfer({ quantity: random.pick(['1.0000 XPRR', '1.000 XPR', '1.0000 XUSDC', '-1.0000 XPR']) }),
  () => respelled(transfer(), 48, '0458505200005a0000'),
  () => transfer({ from: 'exchange', to: 'alice' }),
  () => transfer({ to: 'mallory' }, { notifies: ['alice', { receiver: 'mallory', notifies: ['exchange'] }] }),
  () => respelled(transfer({ isBroken: true }), 40, ''),
  () => transfer({ isBroken: true }, { name: 'airdrop' }),
  () => transfer({}, { name: 'unheard', notifies: [] }),
]

/** A chain whose blocks above the last irreversible one hold a deposit that a fork will undo. */
function chainOf(head, actionsIn) {
  const blocks = new Map()
  const [deposits, broken] = [[], []]
  let sequence = 2 ** 33
  for (let number = 2; number <= head; number++) {
    const transactions = actionsIn(number).map(({ actions, status }) => {
      const transaction = { ...execute({}, actions, sequence), status }
      sequence += transaction.action_traces.length
      const received = transaction.action_traces
        .toSorted(bySequence)
        .filter((run) => run.receiver === 'exchange')
      for (const { act, receipt } of status ? [] : received) {
        const place = { sequence: BigInt(receipt.global_sequence), block: BigInt(number) }
        if (act.data.credit)
          deposits.push({ ...place, transaction_id: transaction.id, sender: 'alice', ...act.data.credit })
        if (act.data.isBroken) broken.push({ block: place.block, hex: act.hex_data.toLowerCase() })
      }
      return transaction
    })
    blocks.set(number, { transactions })
  }
  const forked = { transactions: [execute({}, [transfer({ memo: 'forked' })], sequence)], branch: 'fork' }
  const chain = { chainId: CHAIN_ID, head: head + 5, lastIrreversible: head, firstBlock: 2, firstTraces: 2 }
  chain.block = (number) => (number > chain.lastIrreversible ? forked : blocks.get(number))

  /** The whole database, as it must be when its position is this block. */
  function wantedAt(position) {
    const credited = deposits.filter(({ block }) => block <= position)
    const balances = new Map()
    for (const { memo, units } of credited) balances.set(memo, (balances.get(memo) ?? 0n) + units)
    const setAside = broken
      .filter(({ block }) => block <= position)
      .map(({ block, hex }) => ({
        block,
        error: expect.any(String),
        trace: expect.stringContaining(`"${hex}"`),
      }))
    return { position, deposits: credited, balances, setAside }
  }
  return { chain, wantedAt }
}

/** One deposit in each block. */
const steadyChain = (head) => chainOf(head, (number) => [{ actions: [deposit('ann', number)] }])

test("it has the manual's ABI, and no abi2ts from a registry", () => {
  const read = (path) => readFileSync(join(root, 'examples/deposits', path), 'utf8')
  expect(read('abis/token.abi.json')).toBe(abiText)
  expect(read('package.json')).not.toContain('"abi2ts"')
})

test('it credits each deposit once while it is killed and its connection is cut', async () => {
  const HEAD = 1500
  const random = seeded(26)
  const { chain, wantedAt } = chainOf(HEAD, (number) =>
    // A long stretch of empty blocks lies around block 1000.
    Array.from({ length: Math.abs(number - 1000) < 150 ? 0 : random.int(0, 2) }, () => ({
      actions: Array.from({ length: random.int(1, 2) }, () => random.pick(ACTIONS)(random)),
      status: random.int(0, 9) === 0 ? random.int(2, 4) : 0,
    })),
  )
  // Each fault happens once, when the server is about to send a block that the seed picks.
  const faults = new Map(
    Array.from({ length: 24 }, () => [random.int(2, HEAD), random.pick(['cut', 'half', 'short'])]),
  )
  let onSent = (_number) => {}
  const server = await serveHistory(chain, (message, { socket, number }) => {
    onSent(number)
    const fault = faults.get(number)
    faults.delete(number)
    if (fault === 'half' || fault === 'short')
      socket.send(message.subarray(0, -9), { fin: fault === 'short' })
    if (fault === 'cut' || fault === 'half') socket.terminate()
    return fault === undefined
  })
  const settings = settingsFor(server)

  const positions = new Set()
  for (let round = 1; round <= 12; round++) {
    // The chain grows while the program runs, and the program is killed while it works on blocks that it has been sent.
    const target = round * 115 + random.int(0, 50)
    chain.lastIrreversible = target + random.int(0, 60)
    const program = example.start(settings)
    await Promise.race([
      program.closed,
      new Promise((resolve) => {
        onSent = (number) => number >= target && resolve()
      }),
    ])
    await sleep(random.int(0, 15))
    expect(program.child.exitCode, program.output()).toBeNull()
    await program.kill()
    const state = stored(settings)
    expect(state).toEqual(wantedAt(state.position))
    positions.add(state.position)
  }
  expect(positions.size).toBeGreaterThan(6)

  // The last round may have stored every block, and the program prints nothing until it gets one.
  chain.lastIrreversible++
  const program = example.start(settings)
  await prints(program, 'Block ')
  chain.lastIrreversible = HEAD
  server.update()
  await reaches(settings, HEAD)
  await prints(program, 'up to date')
  const wanted = wantedAt(HEAD)
  expect(stored(settings)).toEqual(wanted)
  expect([wanted.deposits.length > 500, wanted.setAside.length > 100]).toEqual([true, true])
  expect([faults.size, server.refused]).toEqual([0, []])
}, 600_000)

test('it shows its progress, and two copies on one database credit each deposit once', async () => {
  const { chain, wantedAt } = steadyChain(300)
  const settings = settingsFor(await serveHistory(chain))
  const first = example.start(settings)
  await prints(first, 'Block 2, 298 to go')
  await first.kill()
  const behind = example.read(settings.DATABASE).position
  expect(behind).toBeGreaterThanOrEqual(2)

  // Both copies start at the same position, before either is sent a block.
  const longer = steadyChain(600)
  longer.chain.lastIrreversible = behind
  const server = await serveHistory(longer.chain)
  const copies = [0, 1].map(() => example.start({ ...settings, HISTORY_URL: server.url }))
  await expect.poll(() => server.requests.length).toBe(2)
  expect(stored(settings)).toEqual(wantedAt(behind))
  longer.chain.lastIrreversible = 600
  server.update()
  for (const copy of copies) await prints(copy, 'Block 600, up to date')
  expect(stored(settings)).toEqual(longer.wantedAt(600))
})

test('it waits at a block that the node cannot give, and goes on when the node can', async () => {
  const { chain, wantedAt } = steadyChain(70)
  const sound = { ...chain, lastIrreversible: 10 }
  Object.assign(chain, sound)
  const server = await serveHistory(chain)
  const settings = settingsFor(server)
  const program = example.start(settings)

  const FAULTS = [
    ['the node sent block 15 in place of 11', { firstBlock: 15 }],
    ['block 21 came without its traces', { firstTraces: 25 }],
    [
      'does not have the next block',
      { block: (number) => (number === 31 ? undefined : sound.block(number)) },
    ],
    [`the node is on the chain ${'c2'.repeat(32)}`, { chainId: 'c2'.repeat(32) }],
    [
      'block 51 does not follow the block',
      { block: (number) => ({ ...sound.block(number), branch: 'reset' }) },
    ],
  ]
  for (const [i, [message, fault]] of FAULTS.entries()) {
    const position = 10 * (i + 1)
    await reaches(settings, position)
    Object.assign(chain, fault, { lastIrreversible: position + 10 })
    server.cut()
    await prints(program, message)
    expect(stored(settings)).toEqual(wantedAt(position))
    Object.assign(chain, sound, { lastIrreversible: position + 10 })
  }
  await reaches(settings, 60)
  expect(stored(settings)).toEqual(wantedAt(60))
})

test('it credits the token of the contract that CONTRACT names', async () => {
  const { chain } = chainOf(3, (number) => [
    {
      actions: [
        transfer({ memo: 'real' }),
        transfer({ memo: `other ${number}` }, { account: 'other.token' }),
      ],
    },
  ])
  const settings = settingsFor(await serveHistory(chain), { CONTRACT: 'other.token' })
  example.start(settings)
  await reaches(settings, 3)
  expect(stored(settings).deposits.map(({ memo }) => memo)).toEqual(['other 2', 'other 3'])
})

test('it connects again when the node falls silent', async () => {
  const { chain, wantedAt } = steadyChain(20)
  let stalled = null
  const server = await serveHistory(chain, (_message, { socket, number }) => {
    if (number === 10) stalled ??= socket
    return socket !== stalled
  })
  const settings = settingsFor(server, { TIMEOUT_SECONDS: '2' })
  const program = example.start(settings)
  await reaches(settings, 20)
  await prints(program, 'the node has sent nothing for 2 s')
  expect(stored(settings)).toEqual(wantedAt(20))
})

test('it outlasts a node that never answers the handshake, and one that is down', async () => {
  const sockets = []
  const server = createServer((socket) => sockets.push(socket.on('error', () => {})))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => {
    server.close()
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(close)
  const program = example.start(
    settingsFor({ url: `ws://127.0.0.1:${server.address().port}` }, { TIMEOUT_SECONDS: '1' }),
  )
  await prints(program, 'the node has sent nothing for 1 s')
  close()
  await prints(program, 'ECONNREFUSED')
  expect(program.child.exitCode).toBeNull()
})

test('it refuses to start with a missing setting, or on the database of another account or token', async () => {
  const settings = settingsFor(await serveHistory(steadyChain(5).chain))
  const first = example.start(settings)
  await reaches(settings, 5)
  await first.kill()
  for (const [change, message] of [
    [{ CHAIN_ID: '' }, 'Set the environment variable CHAIN_ID to the id of the chain'],
    [{ ACCOUNT: 'other' }, 'holds the deposits of 4,XPR of eosio.token to exchange on the chain'],
    [{ CONTRACT: 'fake.token' }, 'not of 4,XPR of fake.token to exchange'],
  ]) {
    const program = example.start({ ...settings, ...change })
    expect(await program.closed).toEqual([1, null])
    expect(program.output()).toContain(message)
  }
})
