import { describeValue, printable } from '@abi2ts/text'
import type { Codecs } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { EventError } from './event-error.ts'
import { takeExecutions, takeReceived } from './executions.ts'
import { isHexOfJson, restored } from './hyperion.ts'
import { checkedAccount, type Loose, numberOf, packedOf, textOf } from './loose.ts'
import { idOf, type Run } from './run.ts'
import { runsOf } from './runs.ts'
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
  const account = options.account === undefined ? defaultAccount : checkedAccount('account', options.account)
  const receiver = options.receiver === undefined ? undefined : checkedAccount('receiver', options.receiver)
  const events: Event[] = []

  function take(run: Run, own: Run | undefined): void {
    const name = textOf(run.act.name) ?? ''
    try {
      const event = eventOf(run, name, account, codecs.actions)
      // A notification's return value is that of the notified contract.
      if (own && Object.hasOwn(codecs.results, name)) addResult(event, own.trace, codecs.results[name]!)
      events.push(event)
    } catch (cause) {
      if (!(cause instanceof CodecError)) throw cause
      const error = new EventError(cause, name, idOf(run), run.trace)
      if (!options.onError) throw error
      options.onError(error)
    }
  }

  const runs = runsOf(source, account, receiver !== undefined)
  if (receiver === undefined) takeExecutions(runs, account, take)
  else takeReceived(runs, account, receiver, take)
  return events as ContractEvent<C>[]
}

function eventOf(run: Run, name: string, account: string, actions: Codecs): Event {
  if (!Object.hasOwn(actions, name)) throw new CodecError(printable(name), 'the ABI has no such action')
  const { trace, act, setting, sequence } = run
  const packed = isHexOfJson(act.hex_data, act.data) ? undefined : packedOf(act.hex_data ?? act.data)
  return {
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
    speculative: run.isSpeculative,
  }
}

function addResult(event: Event, trace: Loose, codec: Codecs[string]): void {
  const returned = packedOf(trace.return_value_hex_data ?? trace.return_value)
  if (returned?.length) event.result = codec.decode(returned)
  else if (trace.return_value_data !== undefined) event.result = codec.fromJson(trace.return_value_data)
}

function authorizationOf({ name, authorization: levels }: Loose): EventContext['authorization'] {
  if (!Array.isArray(levels)) return []
  if (levels.every(isPlainLevel)) return levels
  return levels.map((level: Loose | undefined, index) => {
    // The trace API calls the actor `account`.
    const [actor, permission] = [textOf(level?.actor ?? level?.account), textOf(level?.permission)]
    if (actor !== undefined && permission !== undefined) return { actor, permission }
    const path = `${printable(textOf(name)!)}.authorization[${index}]`
    throw new CodecError(path, `expected an actor and a permission, got ${describeValue(level)}`)
  })
}

function isPlainLevel(level: Loose | undefined): boolean {
  return typeof level?.actor === 'string' && typeof level.permission === 'string'
}
