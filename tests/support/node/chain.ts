import { Asset, Name, Serializer, Transaction, UInt64 } from '@wharfkit/antelope'
import { abiFault } from './node-abi.ts'
import { nodeError, serveNode } from './server.ts'

export const nameValue = (name) => BigInt(Name.from(name).value.toString())
export const nameOf = (value) => (value === 0n ? '' : String(Name.from(UInt64.from(String(value)))))

function parseName(text) {
  if (nameOf(nameValue(text)) !== text) throw new Error(`Name not properly normalized (name: ${text})`)
  return nameValue(text)
}

/** As nodes do: a decimal number first, and only then a name, a symbol or a symbol code. */
function parse64(text) {
  if (/^\d*$/.test(text) && BigInt(text) < 2n ** 64n) return BigInt(text)
  if (/^\d+,[A-Z]{1,7}$/.test(text)) return BigInt(Asset.Symbol.from(text).value.toString())
  return /^[A-Z]{1,7}$/.test(text)
    ? BigInt(Asset.SymbolCode.from(text).value.toString())
    : parseName(text.trim())
}

const hash = (digits) => ({
  width: 256,
  parse(text) {
    if (text.length !== digits) throw new Error(`Could not convert ${text} to a hash`)
    return BigInt(`0x${text}`)
  },
  print: (key) => key.toString(16).padStart(digits, '0'),
})
const float = (width) => ({
  width,
  parse(text) {
    const key = Number(text.replace('inf', 'Infinity'))
    if (Number.isNaN(key)) throw new Error(`Could not convert '${text}' to key type.`)
    return key
  },
  print(key) {
    if (!Number.isFinite(key)) return key < 0 ? '-inf' : 'inf'
    return Math.abs(key) < 1e21 ? key.toFixed(17) : `${BigInt(key)}.${'0'.repeat(17)}`
  },
})
const KEY_TYPES = {
  i64: { width: 64, parse: parse64, print: String },
  name: { width: 64, parse: parseName, print: String },
  i128: { width: 128, parse: BigInt, print: String },
  i256: { width: 256, parse: BigInt, print: (key) => `0x${key.toString(16).padStart(64, '0')}` },
  sha256: hash(64),
  ripemd160: hash(40),
  float64: float('f64'),
  float128: float('f128'),
}

/**
 * Pages `entries` as a node does. `pageEnd(limit)` says how each page ends: `{ size }` caps it, and with
 * `repeats` the scan stops before it advances, as Leap 5 does when time runs out. That can be at the very row
 * that fills the limit, or at the last of all.
 */
function page(entries, limit, pageEnd) {
  const { size = 1000, repeats = false } = pageEnd(limit)
  const taken = entries.slice(0, Math.min(limit, size))
  const next = repeats && taken.length === size && size > 0 ? taken.at(-1) : entries[taken.length]
  return { taken, next }
}

function refuseTable(abi, table, isPrimary, keyType) {
  if (table.length > 12) return nodeError(500, 3060003, `Unsupported table name: ${table}`)
  if (!abi) return undefined
  const entry = abi.tables?.find(({ name }) => name === table)
  if (isPrimary && !entry) return nodeError(500, 3060003, `Table ${table} is not specified in the ABI`)
  if (isPrimary && entry.index_type !== 'i64' && keyType !== 'i64' && keyType !== 'name')
    return nodeError(500, 3060003, `Invalid table type ${entry.index_type}`)
  const fault = abiFault(abi)
  return fault && nodeError(500, ...fault)
}

function refuseReadOnly({ transaction }) {
  if (!transaction?.signatures || transaction.compression === undefined)
    return nodeError(500, 3010010, 'Invalid packed transaction')
  const { actions, delay_sec } = Serializer.decode({ data: transaction.packed_trx, type: Transaction })
  const isAllowed =
    Number(delay_sec) === 0 && actions.every(({ authorization }) => authorization.length === 0)
  return isAllowed
    ? undefined
    : nodeError(500, 3040000, 'read-only transactions take no authorization or delay')
}

const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0)

/**
 * A loopback node that holds `rows`, each `{ table, scope, primary, secondary?, hex, code? }`. A row
 * without `code` is in every account.
 * `indexType` is the type of the index at position 2. `abi` is the contract's, which every table read then
 * validates; without it, any table is taken to be in a valid ABI. `onRead` answers read-only transactions.
 */
export function serveChain(rows, options) {
  return serveNode(chainMethods(rows, options))
}

/** The same node as an `rpc`, for tests that make too many requests for a socket. */
export function chainRpc(rows, options) {
  const methods = chainMethods(rows, options)
  const calls = []
  async function rpc(method, sent) {
    const params = JSON.parse(JSON.stringify(sent))
    calls.push({ method, params })
    const reply = await methods[method]({ params })
    return Array.isArray(reply) ? reply[1] : reply
  }
  return { rpc, calls }
}

function chainMethods(rows, { abi, indexType = 'i64', pageEnd = () => ({}), onRead } = {}) {
  const rowsOf = (code) => rows.filter((row) => (row.code ?? code) === code)

  function tableRows({
    code,
    table,
    scope,
    json,
    index_position = 1,
    key_type,
    lower_bound,
    upper_bound,
    reverse,
    limit = 10,
  }) {
    const isPrimary = Number(index_position) <= 1
    const refusal = refuseTable(abi, table, isPrimary, key_type)
    if (refusal) return refusal
    const keyType = KEY_TYPES[isPrimary && key_type !== 'name' ? 'i64' : key_type]
    if (!keyType) return nodeError(500, 3060003, `Unsupported secondary index type: ${key_type}`)
    const { parse, print, width } = keyType
    try {
      parse64(scope)
      for (const bound of [lower_bound, upper_bound].filter(Boolean)) parse(bound)
    } catch (error) {
      return nodeError(500, key_type === 'name' ? 3010001 : 3010000, error.message)
    }
    if (json !== false) return nodeError(500, 3015013, 'this node serves packed rows only')
    if (!isPrimary && (Number(index_position) > 2 || width !== KEY_TYPES[indexType].width))
      return { rows: [], more: false, next_key: '' }
    const scopeValue = parse64(scope)
    const keyOf = (row) => (isPrimary ? row.primary : row.secondary)
    const entries = rowsOf(code)
      .filter((row) => row.table === table && row.scope === scopeValue)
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

  // The scan starts at the table itself in the first scope. Other tables after that count against the page.
  function tablesByScope({ code, table, lower_bound = '', limit = 10 }) {
    const lowest = parse64(lower_bound)
    const entries = [...new Map(rowsOf(code).map((row) => [`${row.scope} ${row.table}`, row])).values()]
      .filter((row) => row.scope > lowest || (row.scope === lowest && row.table >= table))
      .sort((a, b) => order(a.scope, b.scope) || order(a.table, b.table))
    const { taken, next } = page(entries, limit, pageEnd)
    const matches = taken.filter((row) => row.table === table)
    return {
      rows: matches.map(({ scope }) => ({ code, scope: nameOf(scope), table })),
      more: next ? nameOf(next.scope) : '',
    }
  }

  return {
    get_table_rows: ({ params }) => tableRows(params),
    get_table_by_scope: ({ params }) => tablesByScope(params),
    send_read_only_transaction: onRead && (({ params }) => refuseReadOnly(params) ?? onRead(params)),
  }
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
