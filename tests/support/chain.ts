import { Name, UInt64 } from '@wharfkit/antelope'
import { nodeError, serve } from './server.ts'

export const nameValue = (name) => BigInt(Name.from(name).value.toString())
export const nameOf = (value) => (value === 0n ? '' : String(Name.from(UInt64.from(String(value)))))

/** As nodes do: a decimal number first, and only then a name. */
const parse64 = (text) => (/^\d*$/.test(text) ? BigInt(text) : nameValue(text))

const hash = (digits) => ({
  width: 256,
  parse: (text) => (text.length === digits ? BigInt(`0x${text}`) : Number.NaN),
  print: (key) => key.toString(16).padStart(digits, '0'),
})
const float = (width) => ({
  width,
  parse: (text) => Number(text.replace('inf', 'Infinity')),
  print: (key) => (Math.abs(key) < 1e21 ? key.toFixed(17) : `${BigInt(key)}.${'0'.repeat(17)}`),
})
const KEY_TYPES = {
  i64: { width: 64, parse: parse64, print: String },
  name: { width: 64, parse: nameValue, print: String },
  i128: { width: 128, parse: BigInt, print: String },
  i256: { width: 256, parse: BigInt, print: (key) => `0x${key.toString(16).padStart(64, '0')}` },
  sha256: hash(64),
  ripemd160: hash(40),
  float64: float('f64'),
  float128: float('f128'),
}

/**
 * Pages `entries` as a node does. `pageEnd()` says how each page ends: `{ size }` caps it, and with
 * `repeats` the scan stops before it advances, as Leap 5 does when time runs out.
 */
function page(entries, limit, pageEnd) {
  const { size = 1000, repeats = false } = pageEnd()
  const taken = entries.slice(0, Math.min(limit, size))
  const next = repeats && taken.length === size && size > 0 ? taken.at(-1) : entries[taken.length]
  return { taken, next }
}

const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0)

/**
 * A loopback node that holds `rows`, each `{ table, scope, primary, secondary?, hex }`.
 * `indexType` is the type of the index at position 2.
 */
export function serveChain(rows, { indexType = 'i64', pageEnd = () => ({}), onRead } = {}) {
  function tableRows({
    table,
    scope,
    json,
    index_position,
    key_type,
    lower_bound,
    upper_bound,
    reverse,
    limit,
  }) {
    const isPrimary = Number(index_position) <= 1
    const { parse, print, width } = KEY_TYPES[key_type]
    if (json !== false) return nodeError(500, 3015013, 'this node serves packed rows only')
    if (!isPrimary && width !== KEY_TYPES[indexType].width) return { rows: [], more: false, next_key: '' }
    const keyOf = (row) => (isPrimary ? row.primary : row.secondary)
    const entries = rows
      .filter((row) => row.table === table && row.scope === parse64(scope))
      .filter(
        (row) =>
          (!lower_bound || keyOf(row) >= parse(lower_bound)) &&
          (!upper_bound || keyOf(row) <= parse(upper_bound)),
      )
      .sort((a, b) => order(keyOf(a), keyOf(b)) || order(a.primary, b.primary))
    const { taken, next } = page(reverse ? entries.reverse() : entries, limit, pageEnd)
    return {
      rows: taken.map((row) => row.hex),
      more: Boolean(next),
      next_key: next ? print(keyOf(next)) : '',
    }
  }

  // Entries that the filter rejects count against the page.
  function tablesByScope({ code, table, lower_bound, limit }) {
    const entries = [...new Map(rows.map((row) => [`${row.scope} ${row.table}`, row])).values()]
      .filter((row) => row.scope >= parse64(lower_bound))
      .sort((a, b) => order(a.scope, b.scope) || order(a.table, b.table))
    const { taken, next } = page(entries, limit, pageEnd)
    const matches = taken.filter((row) => row.table === table)
    return {
      rows: matches.map(({ scope }) => ({ code, scope: nameOf(scope), table })),
      more: next ? nameOf(next.scope) : '',
    }
  }

  const methods = {
    get_table_rows: tableRows,
    get_table_by_scope: tablesByScope,
    send_read_only_transaction: onRead,
  }
  return serve(({ method, params }) => methods[method]?.(params) ?? nodeError(404, 0, 'Unknown Endpoint'))
}

/** The ways in which nodes end their pages. */
export function pageStyles(random) {
  let empties = 0
  return {
    'full pages': () => ({}),
    'short pages': () => ({ size: 7 }),
    'repeating pages': () => ({ size: 7, repeats: true }),
    'erratic pages': () => {
      empties = empties === 0 && random.int(0, 4) === 0 ? 1 : 0
      return { size: empties ? 0 : random.int(5, 9), repeats: random.bool() }
    },
  }
}
