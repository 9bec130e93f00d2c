// Measures the way from the bytes of a state history message to decoded events, beside abieos and WharfKit.
import { deepStrictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { ABI, Serializer } from '@wharfkit/antelope'
import { generate } from 'abi2ts'
import type { stateHistory } from 'abi2ts/dynamic'
import type { EventOptions } from 'abi2ts/runtime'
import { loadAbieos } from './hex.ts'
import { corpus, namedAbi } from './inputs.ts'
import { here, inTurns, micros, type Row, speedUp, timeCalls } from './measure.ts'
import { importModule } from './modules.ts'

const TOKEN = 'eosio.token'
const ROUNDS = 21
const BLOCKS = 100_000

/** The keys that every contender must produce. */
interface Event {
  name: unknown
  data: unknown
  authorization: unknown
  globalSequence: unknown
  transactionId: unknown
  blockNum: unknown
}

/** Gives the token's events in a message that ran in `receiver`. */
type Job = (message: Buffer, receiver: string) => Event[]

// biome-ignore lint/suspicious/noExplicitAny: the peers' decoders give untyped values
type Untyped = any

export async function benchStateHistory(): Promise<Row[]> {
  const { abi, messages } = corpus ? recorded(corpus) : await madeUp()
  const jobs = { ours: ourJob(abi), abieos: abieosJob(abi), wharfkit: wharfkitJob(abi) }

  const rows: Row[] = []
  for (const [label, receiver, least] of [
    ['the deposits to one account', 'exchange', 10],
    ["all of the token's events", TOKEN, 5],
  ] as const) {
    const eventsOf = (job: Job): Event[] => messages.flatMap((message) => job(message, receiver))
    const wanted = eventsOf(jobs.ours).map(comparable)
    if (wanted.length === 0) throw new Error('events are missing')
    for (const job of [jobs.abieos, jobs.wharfkit]) deepStrictEqual(eventsOf(job).map(comparable), wanted)

    const time = (job: Job): number => timeCalls([job], eventsOf)
    const { ours, abieos, wharfkit } = await inTurns(ROUNDS, {
      ours: () => time(jobs.ours),
      abieos: () => time(jobs.abieos),
      wharfkit: () => time(jobs.wharfkit),
    })
    const what = `State history, ${messages.length} messages to ${label} (${wanted.length})`
    rows.push(
      { what, ours: micros(ours), peer: `abieos ${micros(abieos)}`, ...speedUp(abieos / ours, least) },
      { what, ours: micros(ours), peer: `WharfKit ${micros(wharfkit)}`, ...speedUp(wharfkit / ours, least) },
    )
  }
  return [...rows, memoryRow(jobs.ours, messages)]
}

function ourJob(abi: string): Job {
  // The package is loaded by Node.js itself, as a program would load it, and not by this script's loader.
  const dynamic: { stateHistory: typeof stateHistory } = importModule("export * from 'abi2ts/dynamic'")
  const { code } = generate(namedAbi(TOKEN), { account: TOKEN, name: 'token', codecs: true })
  const { token_events } = importModule<{ token_events(source: object, options: EventOptions): Event[] }>(
    code,
  )
  const history = dynamic.stateHistory(abi)
  return (message, receiver) => token_events(history.read(message), receiver === TOKEN ? {} : { receiver })
}

/**
 * The job as a program does it with a general decoder. It decodes the result and then the traces, picks the wanted
 * ones, and decodes the data of only those. It leaves the signed block and the deltas packed.
 */
function peerJob(
  decodeResult: (message: Buffer) => Untyped,
  decodeTraces: (traces: Untyped) => Untyped,
  decodeAction: (name: Untyped, data: Untyped) => unknown,
  isName: (name: Untyped, text: string) => boolean,
): Job {
  return (message, receiver) => {
    const result = decodeResult(message)[1]
    const events: Event[] = []
    for (const [, transaction] of decodeTraces(result.traces)) {
      if (Number(transaction.status) !== 0) continue
      for (const [, { act, receipt, receiver: ranIn }] of transaction.action_traces) {
        if (!isName(ranIn, receiver) || !isName(act.account, TOKEN)) continue
        events.push({
          name: act.name,
          data: decodeAction(act.name, act.data),
          authorization: act.authorization,
          globalSequence: receipt[1].global_sequence,
          transactionId: transaction.id,
          blockNum: result.this_block.block_num,
        })
      }
    }
    return events
  }
}

function abieosJob(abi: string): Job {
  const abieos: Untyped = loadAbieos()
  if (!abieos.loadAbi('history', abi) || !abieos.loadAbi(TOKEN, namedAbi(TOKEN)))
    throw new Error('abieos refused an ABI')
  return peerJob(
    (message) => abieos.binToJson('history', 'result', message),
    (traces) => abieos.hexToJson('history', 'transaction_trace[]', traces),
    (name, data) => abieos.hexToJson(TOKEN, name, data),
    (name, text) => name === text,
  )
}

function wharfkitJob(abi: string): Job {
  const [history, token] = [ABI.from(abi), ABI.from(namedAbi(TOKEN))]
  return peerJob(
    (data) => Serializer.decode({ abi: history, type: 'result', data }),
    (data) => Serializer.decode({ abi: history, type: 'transaction_trace[]', data }),
    (name, data) => Serializer.decode({ abi: token, type: String(name), data }),
    (name, text) => name.equals(text),
  )
}

/** An event in one spelling, whichever library decoded it. */
function comparable({ name, data, authorization, globalSequence, transactionId, blockNum }: Event): unknown {
  const place = `${blockNum} ${globalSequence} ${transactionId}`.toLowerCase()
  return JSON.parse(JSON.stringify({ name, data, authorization, place }))
}

/** How much more memory is in use after all the blocks than after the first tenth of them. */
function memoryRow(job: Job, messages: Buffer[]): Row {
  setFlagsFromString('--expose-gc')
  const collect: () => void = runInNewContext('gc')
  function usedAfter(blocks: number): number {
    // Each message is a new buffer, as it is when it comes from a socket.
    for (let i = 0; i < blocks; i++) job(Buffer.from(messages[i % messages.length]!), 'exchange')
    collect()
    collect()
    const { heapUsed, arrayBuffers } = process.memoryUsage()
    return heapUsed + arrayBuffers
  }
  const before = usedAfter(BLOCKS / 10)
  const growth = (usedAfter(BLOCKS - BLOCKS / 10) - before) / 1000
  const what = 'State history, growth of memory from block 10,000 to block 100,000'
  return {
    what,
    ours: `${growth.toFixed(0)} kB`,
    peer: '',
    result: '',
    target: '≤ 1000 kB',
    isMet: growth <= 1000,
  }
}

function recorded(folder: string): { abi: string; messages: Buffer[] } {
  const read = (file: string): string => readFileSync(join(folder, 'node', file), 'utf8')
  const { messages }: { messages: string[] } = JSON.parse(read('state-history.busy.json'))
  return {
    abi: read('state-history.abi.json'),
    messages: messages.map((text) => Buffer.from(text, 'base64')),
  }
}

/** Without the corpus, the helpers of the tests make four blocks of 60 transfers each. */
async function madeUp(): Promise<{ abi: string; messages: Buffer[] }> {
  const support = (file: string): Promise<Untyped> => import(join(here, '../../tests/support/node', file))
  const [{ historyMessages }, { execute }] = [await support('state-history.ts'), await support('traces.ts')]
  const { abiText, block } = historyMessages()
  const abis = { [TOKEN]: JSON.parse(namedAbi(TOKEN)) }
  const transaction = (n: number): unknown => {
    const data = { from: 'alice', to: n % 3 ? 'bob' : 'exchange', quantity: '1.0000 XPR', memo: `order ${n}` }
    return execute(
      abis,
      [{ account: TOKEN, name: 'transfer', data, notifies: [data.from, data.to] }],
      3 * n + 1,
    )
  }
  const messages = [0, 1, 2, 3].map((i) =>
    block({ number: i + 2, transactions: Array.from({ length: 60 }, (_, n) => transaction(60 * i + n)) }),
  )
  return { abi: abiText, messages }
}
