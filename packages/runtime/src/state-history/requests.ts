// The messages that a program sends to a node.
import { describeValue, quote } from '@abi2ts/text'
import { type Bytes, encode, writeBool, writeUint32 } from '../codec/index.ts'
import { Abi2tsError } from '../errors/index.ts'
import { createWriters, type Definitions } from '../layout/index.ts'
import type { StateHistory, StateHistoryRequest } from './types.ts'

const MAX_UINT32 = 0xffffffff

function checkedNumber(option: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value
  throw new Abi2tsError(`${option}: expected an integer from ${min} to ${max}, got ${describeValue(value)}`)
}

function checkedFlag(option: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value
  throw new Abi2tsError(`${option}: expected true or false, got ${describeValue(value)}`)
}

export function requestWriters(types: Definitions): Pick<StateHistory, 'request' | 'ack' | 'requestStatus'> {
  const write = createWriters(types, { bool: writeBool, uint32: writeUint32 })('request')
  // Every node takes version 0 of each request. Later versions only add data about finality.
  const pack = (name: string, fields: object): Bytes => encode('request', write, [`${name}_v0`, fields])

  function request(options: StateHistoryRequest): Bytes {
    const {
      from,
      to = MAX_UINT32 - 1,
      irreversible = false,
      traces = true,
      rows = true,
      time = true,
      inFlight = 50,
      ...others
    }: StateHistoryRequest = Object(options)
    // A mistyped `irreversible` would send blocks that a fork can still undo.
    const [unknown] = Object.keys(others)
    if (unknown !== undefined) {
      throw new Abi2tsError(
        `request has no option ${quote(unknown)}. It takes from, to, irreversible, traces, rows, time and inFlight.`,
      )
    }
    return pack('get_blocks_request', {
      start_block_num: checkedNumber('from', from, 1, MAX_UINT32 - 1),
      // Leap 5.0.3, state_history_plugin/session.hpp: a node stops before this block.
      end_block_num: checkedNumber('to', to, from, MAX_UINT32 - 1) + 1,
      max_messages_in_flight: checkedNumber('inFlight', inFlight, 1, MAX_UINT32),
      have_positions: [],
      irreversible_only: checkedFlag('irreversible', irreversible),
      fetch_block: checkedFlag('time', time),
      fetch_traces: checkedFlag('traces', traces),
      fetch_deltas: checkedFlag('rows', rows),
    })
  }

  return {
    request,
    ack: (count = 1) =>
      pack('get_blocks_ack_request', { num_messages: checkedNumber('count', count, 0, MAX_UINT32) }),
    requestStatus: () => pack('get_status_request', {}),
  }
}
