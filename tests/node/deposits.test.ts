import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { loadContract } from 'abi2ts/dynamic'
import { assetFromUnits, assetUnits } from 'abi2ts/values'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { seeded } from '#support/abi/random.ts'
import { by, chain, deployToken } from '#support/nodeos/chain.ts'
import { installDeposits } from '#support/project/deposits.ts'
import { fixture } from '#support/project/paths.ts'

const TOKEN = 'eosio.token'
const example = await installDeposits()
afterAll(example.remove)
const { encodeHex } = loadContract(fixture(TOKEN), TOKEN).codecs.actions.transfer

/** Stands between the program and the node, and cuts each connection after as many bytes as `allowance` gives. */
async function cuttingProxy(url, allowance) {
  const sockets = new Set()
  let cuts = 0
  const server = createServer((client) => {
    const node = connect(Number(new URL(url).port), '127.0.0.1')
    for (const socket of [client, node]) sockets.add(socket.on('error', () => {}))
    client.pipe(node)
    client.on('close', () => node.destroy())
    node.on('close', () => client.end())
    let left = allowance()
    node.on('data', (chunk) => {
      client.write(chunk.subarray(0, Math.min(left, chunk.length)))
      left -= chunk.length
      if (left > 0) return
      cuts++
      node.destroy()
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return { url: `ws://127.0.0.1:${server.address().port}`, cuts: () => cuts }
}

async function settingsFor(url, DATABASE) {
  const { chain_id, head_block_num } = await chain.call('get_info')
  return {
    HISTORY_URL: url,
    CHAIN_ID: chain_id,
    ACCOUNT: 'exchange',
    FIRST_BLOCK: `${head_block_num}`,
    DATABASE,
  }
}

it("credits exactly the account's balance while it is killed and its connection is cut", async () => {
  await chain.createAccounts('exchange', 'mallory')
  await deployToken(chain, 'lookalike', ['mallory'])
  // The block that deploys the contract is too large to pass between two cuts, so the program starts after it.
  await chain.settle()
  const [random, cutter] = [seeded(26), seeded(27)]
  // The node's ABI alone takes up to 36 kB of each connection. The allowance grows, so that any block passes in the end.
  let isCutting = true
  const proxy = await cuttingProxy(chain.historyUrl, () =>
    isCutting ? cutter.int(25_000, 70_000) + 500 * proxy.cuts() : Infinity,
  )
  const settings = await settingsFor(proxy.url, 'killed.db')

  const wanted = []
  let nonce = 0
  function transfer(from, to, memo, account = TOKEN) {
    // No two transactions are equal, since a node refuses the second.
    const units = BigInt(1000 + ++nonce)
    if (account === TOKEN && to === 'exchange') wanted.push({ sender: from, memo, units })
    const data = encodeHex({ from, to, quantity: assetFromUnits(units, '4,XPR'), memo })
    return { account, name: 'transfer', authorization: by(from), data }
  }
  function oddlySpelled(memo) {
    const action = transfer('carol', 'exchange', 'ann')
    return { ...action, data: `${action.data.slice(0, 64)}${memo}` }
  }
  function twice() {
    const action = transfer('bob', 'exchange', 'ben')
    wanted.push(wanted.at(-1))
    return [action, action]
  }
  const ACTIONS = [
    () => transfer(random.pick(['alice', 'bob']), 'exchange', random.pick(['ann', 'ben', ''])),
    () => oddlySpelled(random.pick(['8300616e6e', '8380808010616e6e', '838080808000616e6e', '03616e6effff'])),
    twice,
    () => transfer('alice', 'bob', 'ann'),
    () => transfer('mallory', 'exchange', 'ann', 'lookalike'),
  ]
  const sendSome = () =>
    chain.transact(Array.from({ length: random.int(1, 4) }, () => random.pick(ACTIONS)()).flat())
  const stored = () => example.read(settings.DATABASE)

  for (let round = 0; round < 8; round++) {
    for (let i = 0; i < 6; i++) await sendSome()
    const before = stored()?.deposits.length ?? 0
    const program = example.start(settings)
    do {
      expect(program.child.exitCode, program.output()).toBeNull()
      await sendSome()
      await sleep(300)
    } while ((stored()?.deposits.length ?? 0) === before)
    await sleep(random.int(0, 700))
    await program.kill()
    const { deposits } = stored()
    expect(deposits).toMatchObject(wanted.slice(0, deposits.length))
  }
  expect(proxy.cuts()).toBeGreaterThan(2)

  const balanceOf = async () => {
    const [balance] = await chain.call('get_currency_balance', {
      code: TOKEN,
      account: 'exchange',
      symbol: 'XPR',
    })
    return assetUnits(balance)
  }
  const balance = await balanceOf()
  // A withdrawal notifies the account too, and must change nothing in the database.
  await chain.transact([transfer('exchange', 'alice', 'ann')])
  const last = await chain.settle()
  isCutting = false
  example.start(settings)
  await expect.poll(() => stored().position).toBeGreaterThanOrEqual(last)

  const { deposits, balances, setAside } = stored()
  expect(deposits).toMatchObject(wanted)
  expect([...balances.values()].reduce((sum, units) => sum + units)).toBe(balance)
  expect(setAside).toEqual([])
}, 900_000)

it('credits nothing from a node on another chain', async () => {
  const settings = await settingsFor(chain.historyUrl, 'other.db')
  const program = example.start({ ...settings, CHAIN_ID: '00'.repeat(32) })
  await expect.poll(program.output).toContain(`the node is on the chain ${settings.CHAIN_ID}`)
  expect(example.read(settings.DATABASE).position).toBe(0)
})
