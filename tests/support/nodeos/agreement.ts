// Decides whether abi2ts agrees with a node about a row. The cases are those of scenarios/values.ts.
import { isDeepStrictEqual } from 'node:util'

/**
 * Removes from a value what a node's JSON drops: microseconds, invalid UTF-8, and a small float's last digits. Leap
 * 5.0.3 also keeps only 16 bits of a year (time.cpp) and seven letters of a symbol code (symbol.hpp). `decode` keeps
 * those, because the value would otherwise pass for another one.
 */
function coarse(value, type) {
  if (type === 'time_point')
    return value.replace(/(\.\d{3})\d{3}$/, '$1').replace(/^\+\d{6}/, (year) => year % 2 ** 16)
  if (type === 'symbol_code') return value.slice(0, 7)
  if (type === 'string') return value.replaceAll('\ufffd', '')
  if (type === 'choice') return [value[0], coarse(value[1], value[0])]
  return /^float(32|64)$/.test(type) && Math.abs(value) < 1 ? Math.round(value * 1e12) : value
}

function attempt(run) {
  try {
    return { value: run() }
  } catch (error) {
    if (error.name !== 'CodecError') throw error
    return { error: error.message }
  }
}

/**
 * Says how a table's codec disagrees with the node's `answer` for a case, or gives `undefined`.
 *
 * Where the node gives JSON, `decode` and `fromJson` must give one value. Where it fails, `decode` may read on, since a
 * contract can hold what a node cannot spell. But the value must not pass for another: it encodes to the same
 * bytes, or `encode` refuses it.
 */
export function disagreement(codec, { type, data }, answer) {
  const decoded = attempt(() => codec.decode(data))
  const shown = JSON.stringify(decoded, (_, value) => (typeof value === 'bigint' ? `${value}n` : value))
  const complaint = `${type} ${data.slice(2)}: the node has ${JSON.stringify(answer)}, decode has ${shown}`
  if (answer.error) {
    const again = decoded.error ? decoded : attempt(() => codec.encodeHex(decoded.value))
    // Any flag but 0 makes an optional struct present. A node reads it so too, and fails only on the empty struct.
    const bytes = type === 'empty?' ? data.replace(/^(..)(?!00)../, (_, pad) => `${pad}01`) : data
    return again.error || bytes.startsWith(again.value) ? undefined : complaint
  }
  const fromJson = attempt(() => codec.fromJson(answer))
  if (decoded.error || fromJson.error) return `${complaint}, fromJson has ${fromJson.error ?? 'a value'}`
  const [ours, theirs] = [decoded, fromJson].map(({ value }) => coarse(value.v, type))
  return isDeepStrictEqual(ours, theirs) ? undefined : complaint
}
