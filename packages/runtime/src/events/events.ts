import { describeValue, printable } from '@abi2ts/text'
import { type Codecs, decodeExecuted, fromExecutedJson } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { dataOf } from './data.ts'
import { EventError } from './event-error.ts'
import { takeExecutions, takeReceived } from './executions.ts'
import { checkedAccount, type Loose, numberOf, packedOf, textOf } from './loose.ts'
import { idOf, type Run } from './run.ts'
import { runsOf } from './runs.ts'
import type { ContractEvent, EventContext, EventOptions } from './types.ts'

interface EventCodecs {
  actions: Codecs
  results: Codecs
}

type Event = EventContext & { name: string; data: unknown; result?: unknown }

/** Only generated code uses this. It is the body of `N_events`, which is the function to call. */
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
      // The result comes from the contract's own run. What a notification returns is up to the notified contract.
      if (own && Object.hasOwn(codecs.results, name)) addResult(event, own.trace, codecs.results[name]!)
      events.push(event)
    } catch (cause) {
      if (!(cause instanceof CodecError)) throw cause
      const error = new EventError(cause, name, idOf(run), run.trace)
      if (!options.onError) throw error
      options.onError(error)
    }
  }

  const runs = runsOf(source, { account, receiver })
  if (receiver === undefined) takeExecutions(runs, account, take)
  else takeReceived(runs, account, receiver, take)
  return events as ContractEvent<C>[]
}

function eventOf(run: Run, name: string, account: string, actions: Codecs): Event {
  // Some contracts accept any action name, so a stranger can cause this error. It is not skipped in silence, because
  // it is also the only sign of an action that an upgrade has added.
  if (!Object.hasOwn(actions, name)) throw new CodecError(printable(name), 'the ABI has no such action')
  const { trace, act, setting, sequence } = run
  const event: Event = {
    name,
    data: dataOf(run, account, name, actions[name]!),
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
  // A node calls the id `producer_block_id`, and Hyperion calls it `block_id`.
  const blockId = textOf(trace.producer_block_id || trace.block_id || setting.blockId)
  if (blockId) event.blockId = blockId.toLowerCase()
  return event
}

function addResult(event: Event, trace: Loose, codec: Codecs[string]): void {
  const returned = packedOf(trace.return_value_hex_data ?? trace.return_value)
  if (returned?.length) event.result = decodeExecuted(codec, returned)
  else if (trace.return_value_data !== undefined)
    event.result = fromExecutedJson(codec, trace.return_value_data)
}

function authorizationOf({ name, authorization: levels }: Loose): EventContext['authorization'] {
  if (!Array.isArray(levels)) return []
  if (levels.every(isPlainLevel)) return levels
  return levels.map((level: Loose | undefined, index) => {
    // Leap 5.0.3, trace_api_plugin/request_handler.cpp: the trace API calls the actor `account`.
    const [actor, permission] = [textOf(level?.actor ?? level?.account), textOf(level?.permission)]
    if (actor !== undefined && permission !== undefined) return { actor, permission }
    const path = `${printable(textOf(name)!)}.authorization[${index}]`
    throw new CodecError(path, `expected an actor and a permission, got ${describeValue(level)}`)
  })
}

function isPlainLevel(level: Loose | undefined): boolean {
  return typeof level?.actor === 'string' && typeof level.permission === 'string'
}
