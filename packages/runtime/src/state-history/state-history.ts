import { describeValue } from '@abi2ts/text'
import { decodeUtf8 } from '../codec/index.ts'
import { Abi2tsError } from '../errors/index.ts'
import { type Definitions, liveLayout, shapeOf } from '../layout/index.ts'
import { bytesOf } from './message.ts'
import { requestWriters } from './requests.ts'
import { resultReaders } from './results.ts'
import type { StateHistory } from './types.ts'

/**
 * Packs the requests and reads the messages of a node's state history plugin. It opens no socket, so use it with any
 * WebSocket library. Throws an `Abi2tsError` if `abi` is not the ABI of state history.
 *
 * @param abi The first message that the node sends on a new connection, as text or bytes.
 * @example
 * socket.once('message', (abi) => {
 *   const history = stateHistory(abi)
 *   socket.send(history.request({ from: 1000, irreversible: true }))
 *   socket.on('message', (message) => {
 *     console.log(token_events(history.read(message), { receiver: 'exchange' }))
 *     socket.send(history.ack())
 *   })
 * })
 */
export function stateHistory(abi: string | Uint8Array | ArrayBuffer): StateHistory {
  const types = typesOf(abi)
  return { ...requestWriters(types), ...resultReaders(types) }
}

function typesOf(abi: unknown): Definitions {
  const bytes = bytesOf(abi)
  const text = bytes ? decodeUtf8(bytes, 0, bytes.length) : abi
  const expected = 'expected the first message of state history, which is its ABI as JSON text'
  let json: unknown
  try {
    json = JSON.parse(text as string)
  } catch (cause) {
    throw new Abi2tsError(`${expected}, got ${describeValue(bytes ?? abi)}`, { cause })
  }
  const { types } = liveLayout(Object(json))
  for (const name of ['request', 'result']) {
    if (shapeOf(types, name).kind !== 'variant')
      throw new Abi2tsError(`${expected}, got JSON that defines no variant "${name}"`)
  }
  return types
}
