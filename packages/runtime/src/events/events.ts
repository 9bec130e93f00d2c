import { printable } from '@abi2ts/text'
import type { Codecs } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { EventError } from './event-error.ts'
import { executionsOf } from './executions.ts'
import { isHexOfJson, restored } from './hyperion.ts'
import { checkedAccount, type Loose, numberOf, packedOf, textOf } from './loose.ts'
import { type Run, runsOf } from './runs.ts'
import type { ContractEvent, EventContext, EventOptions } from './types.ts'

interface EventCodecs {
  actions: Codecs
  results: Codecs
}

type Event = EventContext & { name: string; data: unknown; result?: unknown }

export function decodeEvents<C extends EventCodecs>(
  defaultAccount: string,
  codecs: C,
  source: object,
  options: EventOptions = {},
): ContractEvent<C>[] {
  const account = options.account === undefined ? defaultAccount : checkedAccount(options.account)
  const events: Event[] = []
  for (const run of executionsOf(runsOf(source, account), account)) {
    const name = textOf(run.trace.act.name) ?? ''
    try {
      events.push(eventOf(run, name, account, codecs))
    } catch (cause) {
      if (!(cause instanceof CodecError)) throw cause
      const error = new EventError(cause, name, idOf(run), run.trace)
      if (!options.onError) throw error
      options.onError(error)
    }
  }
  return events as ContractEvent<C>[]
}

function idOf({ transaction }: Run): string | undefined {
  return typeof transaction === 'string' ? transaction : undefined
}

function eventOf(run: Run, name: string, account: string, { actions, results }: EventCodecs): Event {
  if (!Object.hasOwn(actions, name)) throw new CodecError(printable(name), 'the ABI has no such action')
  const { trace, setting, sequence } = run
  const { act } = trace
  const packed = isHexOfJson(act.hex_data, act.data) ? undefined : packedOf(act.hex_data ?? act.data)
  const event: Event = {
    name,
    data:
      packed === undefined
        ? actions[name]!.fromJson(restored(account, name, act.data))
        : actions[name]!.decode(packed),
    account,
    authorization: authorizationOf(act),
    globalSequence: sequence === undefined ? undefined : BigInt(sequence),
    transactionId: idOf(run),
    blockNum: numberOf(trace.block_num ?? setting.blockNum),
    time:
      textOf(trace.block_time) ??
      textOf(trace.timestamp ?? trace['@timestamp'] ?? setting.time)?.replace('Z', ''),
  }
  // A notification's return value is that of the notified contract.
  if (run.receiver === account && Object.hasOwn(results, name)) {
    const returned = packedOf(trace.return_value_hex_data ?? trace.return_value)
    if (returned?.length) event.result = results[name]!.decode(returned)
    else if (trace.return_value_data !== undefined)
      event.result = results[name]!.fromJson(trace.return_value_data)
  }
  return event
}

function authorizationOf({ name, authorization: levels }: Loose): EventContext['authorization'] {
  if (!Array.isArray(levels)) return []
  // Where one name is plain text, all are.
  if (typeof name === 'string') return levels
  return levels.map((level: Loose) => ({
    actor: textOf(level.actor)!,
    permission: textOf(level.permission)!,
  }))
}
