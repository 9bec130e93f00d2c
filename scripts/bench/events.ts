import { createHash } from 'node:crypto'
import { generate } from 'abi2ts'
import type { Codec, EventOptions } from 'abi2ts/runtime'
import { namedAbi } from './inputs.ts'
import { inTurns, millis, type Row, slowDown, timeOnce } from './measure.ts'
import { importModule } from './modules.ts'
import { transfer } from './values.ts'
import { reparsed } from './workloads.ts'

const TRACES = 100_000
const ROUNDS = 11

interface TokenModule {
  c_events(source: object, options: EventOptions): unknown[]
  c_codecs: { actions: { transfer: Codec<object, unknown> } }
}

/** Measures what `N_events` adds to the least that any reader must do, which is to decode the data of the traces. */
export async function benchEvents(): Promise<Row[]> {
  const { code } = generate(namedAbi('eosio.token'), { account: 'c', codecs: true })
  const { c_events, c_codecs } = importModule<TokenModule>(code)
  const { encodeHex, decode } = c_codecs.actions.transfer
  const acts = Array.from({ length: 5000 }, (_, n) => {
    const data = transfer(n)
    const authorization = [{ actor: 'alice', permission: 'active' }]
    return { account: 'c', name: 'transfer', authorization, data, hex_data: encodeHex(data) }
  })

  const rows: Row[] = []
  for (const [label, receivers, options] of [
    ['each a transfer of its own', ['c'], {}],
    ['two in three notifications', ['c', 'alice', 'bob'], {}],
    ['the same with `receiver`', ['c', 'alice', 'bob'], { receiver: 'bob' }],
  ] as const) {
    const traces = reparsed(
      Array.from({ length: TRACES }, (_, i) => {
        const [n, step] = [Math.floor(i / receivers.length), i % receivers.length]
        const receiver = receivers[step]
        return {
          action_ordinal: step + 1,
          creator_action_ordinal: Math.sign(step),
          closest_unnotified_ancestor_action_ordinal: Math.sign(step),
          receipt: { receiver, global_sequence: `${5e9 + i}` },
          receiver,
          act: acts[n % acts.length]!,
          trx_id: createHash('sha256').update(`${n}`).digest('hex'),
          block_num: 3e8 + (n >> 4),
          block_time: '2024-01-02T03:04:05.500',
          except: null,
          return_value_hex_data: '',
        }
      }),
    )
    const taker = 'receiver' in options ? options.receiver : 'c'
    if (c_events(traces, options).length !== traces.filter(({ receiver }) => receiver === taker).length)
      throw new Error('events are missing')
    const { ours, alone } = await inTurns(ROUNDS, {
      ours: () => timeOnce(() => c_events(traces, options)),
      alone: () => timeOnce(() => traces.map((trace) => decode(trace.act.hex_data))),
    })
    const what = `\`N_events\` on 100,000 traces, ${label}`
    rows.push({
      what,
      ours: millis(ours),
      peer: `decoding their data ${millis(alone)}`,
      ...slowDown(ours / alone, 2),
    })
  }
  return rows
}
