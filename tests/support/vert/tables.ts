// A contract that writes to its tables as it is told, and a model of how a node bills those writes.
import { Name } from '@wharfkit/antelope'
import { DATA, n } from './wat.ts'

/** The bytes that a node bills for each kind of entry. Rows here have no bytes of their own. */
export const KINDS = { row: 112, idx64: 128, idx128: 144, idx256: 160, idx_double: 128 }
export const TABLE_BYTES = 112

const VERBS = ['store', 'update', 'remove']
const STEP = 48
const field = (at) => `(i64.load offset=${DATA + at * 8} (local.get $i))`
const [op, scope, table, payer, id] = [0, 1, 2, 3, 4].map(field)
const key = `(i32.add (local.get $i) (i32.const ${DATA + 40}))`

function instructions(kind, verb) {
  const [name, tail, find] =
    kind === 'row'
      ? [
          `db_${verb}_i64`,
          '(i32.const 0)',
          `(call $db_find_i64 (local.get $receiver) ${scope} ${table} ${id})`,
        ]
      : [`db_${kind}_${verb}`, kind === 'idx256' ? '(i32.const 2)' : '']
  const found =
    find ??
    `(call $db_${kind}_find_primary (local.get $receiver) ${scope} ${table} (i32.const 64) ${tail} ${id})`
  const value = `(i32.const 0) ${tail}`
  if (verb === 'store') return `(drop (call $${name} ${scope} ${table} ${payer} ${id} ${value}))`
  return verb === 'update' ? `(call $${name} ${found} ${payer} ${value})` : `(call $${name} ${found})`
}

const OPS = Object.keys(KINDS).flatMap((kind) => VERBS.map((verb) => [kind, verb]))

/** The contract's actions, for `deploy`. The data of `write` comes from `stepsData`. */
export const WRITER = {
  write: `(loop $next
    (i64.store (i32.const 0) (i64.load ${key}))
    ${OPS.map((entry, i) => `(if (i64.eq ${op} (i64.const ${i})) (then ${instructions(...entry)}))`).join('\n')}
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const ${STEP}))) (local.get $size))))`,
  fail: 'unreachable',
  /** Prints the iterator at the end of scope 0 of `items`. */
  end: `(call $printi (i64.extend_i32_s (call $db_end_i64 (local.get $receiver) (i64.const 0) ${n('items')})))`,
}

export const WRITER_ABI = {
  structs: [{ name: 'item', base: '', fields: [] }],
  tables: [{ name: 'items', type: 'item', index_type: 'i64', key_names: [], key_types: [] }],
}

/** `key` is an entry's low 64 bits. */
export function stepsData(steps) {
  const value = (name) => BigInt(String(Name.from(name).value))
  const words = steps.flatMap(
    ({ verb, kind = 'row', scope = '', table = 'items', payer = '', id = 0, key = 0 }) => [
      BigInt(OPS.findIndex((entry) => entry[0] === kind && entry[1] === verb)),
      ...[scope, table, payer].map(value),
      BigInt(id),
      BigInt(key),
    ],
  )
  return new Uint8Array(BigUint64Array.from(words).buffer)
}

/** Changes `tables`, a map from `scope table` to its payer and its entries' payers. Returns the bytes by payer. */
export function applySteps(tables, steps) {
  const ram = {}
  const bill = (account, bytes) => {
    ram[account] = (ram[account] ?? 0) + bytes
  }
  for (const { verb, kind, scope, table, payer, id } of steps) {
    const [place, entry] = [`${scope} ${table}`, `${kind} ${id}`]
    if (!tables.has(place)) {
      tables.set(place, { payer, entries: new Map() })
      bill(payer, TABLE_BYTES)
    }
    const { entries, payer: tablePayer } = tables.get(place)
    const before = entries.get(entry)
    const after = verb === 'remove' ? undefined : payer || before
    if (before && before !== after) bill(before, -KINDS[kind])
    if (after && before !== after) bill(after, KINDS[kind])
    if (after) entries.set(entry, after)
    else entries.delete(entry)
    if (entries.size > 0) continue
    tables.delete(place)
    bill(tablePayer, -TABLE_BYTES)
  }
  return ram
}
