// The code that is timed. The same bundle of it runs in the browser and on Node.js.
import type { Codec } from 'abi2ts/runtime'
import { timeCalls } from './time-calls.ts'

export type Operation = 'encode' | 'decode' | 'value to hex' | 'hex to value'

/** Microseconds for one call. */
export type Timer = (operation: Operation) => number

/** `json` holds the values. Parsing it here gives the flat strings that a program has. */
export function timerOf({ encode, encodeHex, decode }: Codec<object, unknown>, json: string): Timer {
  const values: object[] = JSON.parse(json)
  const packed = values.map(encode)
  const hexes: string[] = JSON.parse(JSON.stringify(values.map(encodeHex)))
  const turns: Record<Operation, () => number> = {
    encode: () => timeCalls(values, encode),
    decode: () => timeCalls(packed, decode),
    'value to hex': () => timeCalls(values, encodeHex),
    'hex to value': () => timeCalls(hexes, decode),
  }
  return (operation) => turns[operation]()
}
