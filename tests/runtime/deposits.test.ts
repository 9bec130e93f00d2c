import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { stateHistory } from '../../src/dynamic.ts'
import { assetSymbol, assetUnits } from '../../src/values.ts'
import { corpusDir, corpusFiles, replyBody } from '../support/abi/corpus.ts'
import { evaluate, load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import * as hyperion from '../support/node/hyperion.ts'
import { historyMessages } from '../support/node/state-history.ts'
import * as node from '../support/node/traces.ts'
import { fixture, root } from '../support/project/paths.ts'

const TOKEN = 'eosio.token'
const ABIS = { [TOKEN]: fixture(TOKEN), faketoken: fixture(TOKEN) }
const read = (path) => readFileSync(join(root, path), 'utf8')

const MODULES = {
  "today's module": load(ABIS[TOKEN], { account: TOKEN, codecs: true }),
  "1.1.0's module": evaluate(read('tests/released/1.1.0/token.ts')),
}

/** A way to credit deposits from the pages of any feed, with nothing credited yet. */
function startRecipe(token, account = 'exchange', symbol = '4,XPR') {
  const [balances, credited] = [new Map(), new Set()]
  function creditDeposits(page, lastIrreversibleBlock) {
    for (const event of token.eosio_token_events(page, { receiver: account })) {
      const { name, data, speculative, globalSequence, blockNum } = event
      if (speculative || name !== 'transfer' || data.to !== account || assetSymbol(data.quantity) !== symbol)
        continue
      if (!globalSequence || !blockNum) throw new Error('this feed cannot show a deposit')
      if (blockNum > lastIrreversibleBlock || credited.has(globalSequence)) continue
      credited.add(globalSequence)
      balances.set(data.memo, (balances.get(data.memo) ?? 0n) + assetUnits(data.quantity))
    }
  }
  return { balances, creditDeposits }
}

/** Transfers that often equal each other, some of look-alike tokens, between accounts that have contracts. */
function randomActions(random, depth = 0) {
  const account = (receiver, hops = 0) => ({
    receiver,
    notifies:
      hops < 3 && random.int(0, 2) === 0 ? [account(random.pick(['pal', 'mate', 'exchange']), hops + 1)] : [],
    returns: random.pick([undefined, undefined, undefined, '01', '02']),
    sends: random.int(0, 3) === 0 ? randomActions(random, depth + 1) : [],
  })
  return Array.from({ length: depth < 3 ? random.int(1, depth ? 2 : 3) : 0 }, () => {
    const [from, to] = random.pick([
      ...Array(4).fill(['alice', 'exchange']),
      ['alice', 'pal'],
      ['exchange', 'alice'],
    ])
    const quantity = random.pick([...Array(6).fill('1.0000 XPR'), '1.0000 XPRR', '1.000 XPR'])
    return {
      account: random.pick([TOKEN, TOKEN, TOKEN, 'faketoken']),
      name: 'transfer',
      data: { from, to, quantity, memo: random.pick(['ann', 'ann', 'ann', 'ben']) },
      notifies: [account(from), account(to)],
      sends: random.int(0, 5) === 0 ? randomActions(random, depth + 1) : [],
    }
  })
}

/** Each transaction is dry-run, sent, and then put in a block. Beside it, one is only dry-run. */
function randomChain(random) {
  let sequence = random.pick([1, 2 ** 33])
  const [transactions, guesses] = [[], []]
  for (let i = 0; i < 3; i++) {
    const actions = randomActions(random)
    const place = { id: `${i}`.repeat(64), block_num: 50 + i }
    const guess = (actions, id) =>
      node.execute(ABIS, actions, sequence + random.int(0, 3), { ...place, id, ...node.UNSENT })
    guesses.push(guess(actions, place.id), guess(randomActions(random, 2), 'f'.repeat(64)))
    transactions.push(node.execute(ABIS, actions, sequence, place))
    sequence += transactions.at(-1).action_traces.length
  }
  const executions = transactions
    .flatMap((transaction) => transaction.action_traces.toSorted(node.bySequence))
    .filter(({ act, receiver }) => act.account === TOKEN && receiver === TOKEN)
  const balances = new Map()
  for (const { to, quantity, memo } of executions.map(({ act }) => act.data))
    if (to === 'exchange' && quantity === '1.0000 XPR')
      balances.set(memo, (balances.get(memo) ?? 0n) + 10_000n)
  return { transactions, guesses, executions, balances }
}

/** Pages that cover `items`, end anywhere and overlap. */
function pagesOf(items, random) {
  const pages = []
  for (let end = 0; end < items.length; ) {
    const start = Math.max(0, end - random.int(0, 2))
    end += random.int(1, 7)
    pages.push(items.slice(start, end))
  }
  return pages
}

const inHistoryOf = (account) => (trace) =>
  trace.receiver === account || trace.act.authorization.some(({ actor }) => actor === account)
const shipBlock = (transaction) => ({
  this_block: { block_num: transaction.block_num },
  traces: [node.stateHistory(transaction)],
})

const messages = historyMessages()
const history = stateHistory(messages.abiText)
const readBlocks = new WeakMap()
/** Packing a message is slow, so each transaction's block is made once. */
function readBlock(transaction) {
  if (!readBlocks.has(transaction))
    readBlocks.set(
      transaction,
      history.read(messages.block({ number: transaction.block_num, transactions: [transaction] })),
    )
  return readBlocks.get(transaction)
}

/** `items` lists a transaction's entries, and `page` wraps some of them. A feed that is `partial` omits other accounts'. */
const whole = (spell) => ({ items: (transaction) => [spell(transaction)], page: (items) => items })
const v1 = (keep, spell) => ({
  items: (transaction) => node.v1Actions(transaction, keep, spell).actions.reverse(),
  page: (actions) => ({ actions, last_irreversible_block: 70 }),
  partial: Boolean(keep),
})
const FEEDS = {
  'replies that waited for their block': whole(node.flatReply),
  'nested replies': whole(node.nestedReply),
  'v1 get_transaction': whole(node.v1Transaction),
  'v1 get_actions': v1(),
  "v1 get_actions of the exchange's account": v1(inHistoryOf('exchange')),
  'the same from an old node': v1(inHistoryOf('exchange'), node.oldTrace),
  get_transaction_trace: whole(node.traceApiTransaction),
  "the trace API's get_block": whole((transaction) => node.traceApiBlock([transaction])),
  'the same from an old log': whole((transaction) => node.traceApiBlock([transaction], { isOld: true })),
  'state history that another library decoded': whole(shipBlock),
  'blocks of stateHistory': whole(readBlock),
}
for (const version of hyperion.INDEXERS) {
  const entries = (transaction) => hyperion.entriesOf(transaction, version)
  const name = `Hyperion ${version}`
  FEEDS[`${name} get_actions`] = { items: entries, page: (items) => hyperion.page(items.toReversed()) }
  FEEDS[`${name} get_actions of the exchange's account`] = {
    items: (transaction) => entries(transaction).filter(hyperion.concerns('exchange')),
    page: hyperion.page,
    partial: true,
  }
  FEEDS[`${name} get_transaction`] = whole((one) => hyperion.hyperionTransaction(entries(one), '3.3'))
  FEEDS[`${name} v1 get_transaction`] = whole((one) => hyperion.imitatedTransaction(entries(one)))
  for (const api of ['4.0.5', '4.0.7'].filter((api) => api >= version)) {
    FEEDS[`${name} get_transaction, served by ${api}`] = {
      ...whole((one) => hyperion.hyperionTransaction(entries(one), api)),
      // Grouping an older index again drops the contract's own receipt of the second of two equal inline actions.
      losesOwnRuns: api !== version,
    }
  }
}

const chains = Array.from({ length: 25 }, (_, seed) => randomChain(seeded(seed)))

test('the chains hold what a sender can do', () => {
  const entries = chains
    .flatMap((chain) => chain.transactions)
    .flatMap((one) => hyperion.entriesOf(one, '3.3'))
  const runsIn = (entry) => entry.receipts.filter(({ receiver }) => receiver === entry.act.account)
  const count = (test) => entries.filter(test).length
  expect(count((entry) => runsIn(entry).length === 0)).toBeGreaterThan(50)
  expect(count((entry) => runsIn(entry).length > 1)).toBeGreaterThan(50)
  expect(
    count((entry) => runsIn(entry).some((run) => run.global_sequence < entry.global_sequence)),
  ).toBeGreaterThan(5)
})

describe.each(Object.entries(MODULES))('%s', (_name, token) => {
  test.each(Object.entries(FEEDS))('%s: the recipe credits each deposit once', (_feed, { items, page }) => {
    for (const [seed, { transactions, guesses, balances: wanted }] of chains.entries()) {
      const random = seeded(seed)
      const { balances, creditDeposits } = startRecipe(token)
      for (const guess of guesses)
        creditDeposits(random.pick([node.flatReply(guess), guess.action_traces]), 99)
      expect(balances.size).toBe(0)
      // The last block becomes irreversible only after a first reading.
      for (const irreversible of [51, 52])
        for (const part of pagesOf(transactions.flatMap(items), random))
          creditDeposits(page(part), irreversible)
      expect(balances, `seed ${seed}`).toEqual(wanted)
    }
  })

  test('the recipe may change feeds at any page', () => {
    for (const [seed, { transactions, balances: wanted }] of chains.entries()) {
      const { balances, creditDeposits } = startRecipe(token)
      for (const { items, page } of Object.values(FEEDS))
        creditDeposits(
          seeded(seed).pick(pagesOf(transactions.flatMap(items), seeded(seed)).map(page)) ?? [],
          99,
        )
      creditDeposits(transactions.map(shipBlock), 99)
      expect(balances, `seed ${seed}`).toEqual(wanted)
    }
  })

  test.each(Object.entries(FEEDS).filter(([, feed]) => !feed.partial))(
    '%s: without receiver, the events of whole transactions are the executions',
    (_feed, { items, page, losesOwnRuns }) => {
      for (const [seed, { transactions, executions }] of chains.entries()) {
        const events = token.eosio_token_events(page(transactions.flatMap(items)))
        expect(
          events.map(({ data }) => data),
          `seed ${seed}`,
        ).toEqual(executions.map(({ act }) => act.data))
        if (losesOwnRuns) continue
        const sequences = executions.map(({ receipt }) => BigInt(receipt.global_sequence))
        expect(
          events.map((event) => event.globalSequence),
          `seed ${seed}`,
        ).toEqual(sequences)
      }
    },
  )
})

test.skipIf(!corpusDir)('of the recorded replies, the recipe credits only the one that has a block', () => {
  const credited = corpusFiles('responses/traces').filter(({ bytes }) => {
    const { balances, creditDeposits } = startRecipe(MODULES["today's module"], 'teamgreymass', '4,EOS')
    creditDeposits(replyBody(bytes), Number.POSITIVE_INFINITY)
    return balances.size > 0
  })
  expect(credited.map(({ file }) => file)).toEqual([expect.stringContaining('transfer.flat')])
})
