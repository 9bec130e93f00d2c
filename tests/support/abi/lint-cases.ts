import { Numeric } from 'eosjs'
import { abiOf } from './abis.ts'

const range = (length, make) => Array.from({ length }, (_, index) => make(index))

/** Structs `s0`, `s1`, … that each hold the next in a field `a`. */
export function chainOf(length, leaf = 'uint8') {
  return Object.fromEntries(range(length, (i) => [`s${i}`, { a: i + 1 < length ? `s${i + 1}` : leaf }]))
}

/** Structs `s0`, `s1`, … that each may hold the next, and the last the first. */
export function ringOf(length) {
  return Object.fromEntries(range(length, (i) => [`s${i}`, { next: `s${(i + 1) % length}?` }]))
}

/** Aliases `t0`, `t1`, … that each name the next. */
export function aliasChainOf(length) {
  return Object.fromEntries(range(length, (i) => [`t${i}`, i + 1 < length ? `t${i + 1}` : 'uint8']))
}

/** An ABI whose action `go` takes a struct `go` of these fields. */
const go = (fields, { structs, ...rest } = {}) =>
  abiOf({ structs: { go: fields, ...structs }, actions: { go: 'go' }, ...rest })
const row = (structs, name = 't') => abiOf({ structs, tables: { [name]: Object.keys(structs)[0] } })
const plus = (abi, section, ...entries) => ({ ...abi, [section]: [...(abi[section] ?? []), ...entries] })
const twice = (abi, section) => plus(abi, section, abi[section][0])

const ONE = { a: 'uint8' }
const PLAIN = [{ a: 1 }, '01']
const TAIL = { structs: { tail: { t: 'uint8', e: 'uint8$' } } }
const WIDE = Object.fromEntries(range(130, (i) => [`m${i}`, 'uint8']))
const ERROR = { error_code: 1, error_msg: '' }
const PRIVATE_KEY = Numeric.privateKeyToString({ type: 0, data: new Uint8Array(32).fill(1) })
const OTHER_GO = { name: 'go', base: '', fields: [{ name: 'b', type: 'uint8' }] }

const READERS = { N: 'nodes', E: 'eosjs', W: 'wharfkit' }
const readers = (letters) => [...letters].map((letter) => READERS[letter])

/**
 * ABIs with one finding each: its rule, who refuses the ABI, and who mangles data (N nodes, E eosjs, W WharfKit).
 * Then samples: a value for the action `go`, and the bytes that its contract expects.
 */
export const LINT_CASES = [
  [
    'fixed-array',
    'in an action',
    'E',
    'W',
    go({ a: 'uint8[3]', z: 'uint8' }),
    [{ a: [1, 2, 3], z: 9 }, '01020309'],
  ],
  ['fixed-array', 'in a row', 'E', 'NW', row({ r: { a: 'uint8[3]' } })],
  ['fixed-array', 'in an unused struct', 'E', '', go(ONE, { structs: { s: { a: 'uint8[3]' } } }), PLAIN],
  [
    'large-variant',
    '130 members',
    '',
    'W',
    go({ a: 'v' }, { aliases: WIDE, variants: { v: Object.keys(WIDE) } }),
    [{ a: ['m129', 7] }, '810107'],
  ],
  ['name-clash', 'alias and builtin', 'N', 'E', go(ONE, { aliases: { uint8: 'uint16' } }), PLAIN],
  [
    'name-clash',
    'alias and struct',
    'N',
    'E',
    go({ a: 'x' }, { aliases: { x: 'uint8' }, structs: { x: ONE } }),
    PLAIN,
  ],
  [
    'name-clash',
    'alias and variant',
    '',
    'E',
    go({ a: 'x' }, { aliases: { x: 'uint8' }, variants: { x: ['bool'] } }),
    PLAIN,
  ],
  [
    'name-clash',
    'variant and struct',
    '',
    'W',
    go({ a: 'x' }, { structs: { x: ONE }, variants: { x: ['uint8'] } }),
    [{ a: ['uint8', 1] }, '0001'],
  ],
  ['name-clash', 'struct and builtin', '', 'EW', go(ONE, { structs: { uint8: { b: 'bool' } } }), PLAIN],
  ['name-clash', 'variant and builtin', '', 'EW', go(ONE, { variants: { uint8: ['bool'] } }), PLAIN],
  [
    'name-clash',
    'struct and bool',
    '',
    'E',
    go({ a: 'bool' }, { structs: { bool: ONE } }),
    [{ a: true }, '01'],
  ],
  ['duplicate', 'struct', 'N', '', twice(go(ONE), 'structs'), PLAIN],
  ['duplicate', 'differing struct', 'N', 'EW', plus(go(ONE), 'structs', OTHER_GO), PLAIN, [{ b: 1 }, '01']],
  ['duplicate', 'alias', 'N', '', twice(go({ a: 'x' }, { aliases: { x: 'uint8' } }), 'types'), PLAIN],
  ['duplicate', 'variant', 'N', '', twice(go(ONE, { variants: { v: ['bool'] } }), 'variants'), PLAIN],
  ['duplicate', 'action', 'N', '', twice(go(ONE), 'actions'), PLAIN],
  ['duplicate', 'table', 'N', '', twice(row({ r: ONE }), 'tables')],
  ['duplicate', 'result', 'N', '', twice(go(ONE, { results: { go: 'bool' } }), 'action_results'), PLAIN],
  [
    'duplicate',
    'error code',
    'N',
    '',
    plus(go(ONE), 'error_messages', ERROR, { ...ERROR, error_code: '1' }),
    PLAIN,
  ],
  [
    'repeated-field',
    'across a base',
    '',
    'EW',
    go(ONE, { structs: { b: ONE }, bases: { go: 'b' } }),
    [{ a: 1 }, '0102'],
  ],
  ['unknown-type', 'in an action', 'NE', 'W', go({ a: 'nowhere' }), PLAIN],
  ['unknown-type', 'in an unused alias', 'N', '', go(ONE, { aliases: { x: 'nowhere' } }), PLAIN],
  ['unknown-type', 'as a result', 'N', 'W', abiOf({ results: { go: 'nowhere' } })],
  ['unknown-type', 'as a base', 'NE', 'W', go(ONE, { bases: { go: 'nowhere' } }), PLAIN],
  [
    'unknown-type',
    'private_key',
    'N',
    'W',
    go({ a: 'private_key' }),
    [{ a: PRIVATE_KEY }, `00${'01'.repeat(32)}`],
  ],
  ['unsupported-type', 'uint256', 'NE', 'W', go({ a: 'uint256' }), [{ a: '0' }, '00'.repeat(32)]],
  ['unsupported-type', 'bitset', 'NE', 'W', go({ a: 'bitset' }), [{ a: '1' }, '0101']],
  ['undefined-alias', 'account_name', 'NE', 'W', go({ a: 'account_name' }), [{ a: '' }, '00'.repeat(8)]],
  ['nested-suffix', 'T[]?', 'N', '', go({ a: 'uint8[]?' }), [{ a: [7] }, '010107']],
  ['nested-suffix', 'T[][]', 'N', 'W', go({ a: 'uint8[][]' }), [{ a: [[7]] }, '010107']],
  ['nested-suffix', 'T?[]', 'N', 'W', go({ a: 'uint8?[]' }), [{ a: [7] }, '010107']],
  ['nested-suffix', 'an alias of T$', 'N', '', go({ a: 'x' }, { aliases: { x: 'uint8$' } }), PLAIN, [{}, '']],
  ['alias-cycle', 'in use', 'NE', 'W', go({ a: 'x' }, { aliases: { x: 'y', y: 'x' } }), PLAIN],
  ['alias-cycle', 'unused, through an array', 'N', '', go(ONE, { aliases: { x: 'x[]' } }), PLAIN],
  ['alias-chain', '31 aliases', 'N', '', go(ONE, { aliases: aliasChainOf(31) }), PLAIN],
  [
    'alias-chain',
    '30 in use',
    'N',
    '',
    go(ONE, { aliases: aliasChainOf(30), structs: { s: { a: 't0' } } }),
    PLAIN,
  ],
  [
    'unknown-type',
    'a name that holds [N]',
    'N',
    'W',
    go({ a: 'v_int8[2]_name' }, { structs: { 'v_int8[2]_name': ONE } }),
  ],
  ['unknown-type', 'text after [N] in a row', 'E', 'NW', row({ r: { a: 'uint8[3] ' } })],
  ['name-clash', 'alias and array', 'N', '', go(ONE, { aliases: { 'name[]': 'bool' } }), PLAIN],
  ['base-cycle', 'of two', 'N', 'EW', go(ONE, { structs: { b: {} }, bases: { go: 'b', b: 'go' } }), PLAIN],
  ['bad-base', 'a builtin', 'N', 'EW', go(ONE, { bases: { go: 'name' } }), PLAIN],
  [
    'aliased-base',
    'in an action',
    '',
    'W',
    go({}, { aliases: { x: 'b' }, structs: { b: ONE }, bases: { go: 'x' } }),
    PLAIN,
  ],
  [
    'reserved-name',
    'a type',
    '',
    'W',
    go({ a: 'constructor' }, { structs: { constructor: ONE } }),
    [{ a: { a: 1 } }, '01'],
  ],
  ['reserved-name', 'an extension', '', 'EW', go({ a: 'uint8', valueOf: 'string$' }), PLAIN],
  ['reserved-name', 'the empty name', '', 'W', abiOf({ structs: { '': ONE }, actions: { go: '' } }), PLAIN],
  ['bad-name', 'a table', 'N', '', row({ r: ONE }, 'Rows')],
  ['bare-action', 'a string', '', 'EW', abiOf({ actions: { go: 'string' } }), ['ab', '026162']],
  ['bare-action', 'an array', '', 'W', abiOf({ actions: { go: 'uint8[]' } }), [[2, 1], '020201']],
  ['too-deep', '15 structs in a row', '', 'N', row(chainOf(15))],
  [
    'too-deep',
    '14 structs and a variant in a row',
    '',
    'N',
    abiOf({ structs: chainOf(14, 'v'), variants: { v: ['uint8'] }, tables: { t: 's0' } }),
  ],
  [
    'too-deep',
    '32 structs in an action',
    '',
    'W',
    go({ a: 's0' }, { structs: chainOf(31) }),
    [range(32, () => 0).reduce((a) => ({ a }), 1), '01'],
  ],
  ['too-deep', 'a struct that holds itself', '', 'NW', row({ r: { a: 'r' } })],
  ['optional-extension', 'T?$', '', 'W', go({ a: 'uint8', b: 'name?$' }), PLAIN],
  [
    'optional-extension',
    'through an alias',
    '',
    'W',
    go({ a: 'uint8', b: 'x$' }, { aliases: { x: 'name?' } }),
    PLAIN,
  ],
  ['wrapped-extension', 'T[]$', '', 'W', go({ a: 'uint8', b: 'name[]$' }), PLAIN],
  ['wrapped-extension', 'alias$', '', 'W', go({ a: 'uint8', b: 'x$' }, { aliases: { x: 'name' } }), PLAIN],
  [
    'misplaced-extension',
    'before a plain field',
    '',
    'EW',
    go({ e: 'uint8$', a: 'uint8' }),
    [{ a: 1 }, '01'],
  ],
  [
    'misplaced-extension',
    'in an item',
    '',
    'EW',
    go({ a: 'tail[]' }, TAIL),
    [{ a: [{ t: 1 }, { t: 2 }] }, '020102'],
  ],
  [
    'misplaced-extension',
    'in the base of a row',
    '',
    'NEW',
    go(ONE, { ...TAIL, bases: { go: 'tail' }, tables: { t: 'go' } }),
  ],
  [
    'inner-extension',
    'before an outer one',
    '',
    'E',
    go({ a: 'tail', b: 'uint8$' }, TAIL),
    [{ a: { t: 1 } }, '01'],
  ],
  [
    'repeated-member',
    'twice',
    '',
    'EW',
    go({ a: 'v' }, { variants: { v: ['uint8', 'uint8'] } }),
    [{ a: ['uint8', 7] }, '0107'],
  ],
  ['empty-struct', 'as a row', '', 'N', row({ r: {} })],
  ['empty-struct', 'inside a row', '', 'N', row({ r: { a: 'e[]' }, e: {} })],
  ['version', 'of another chain', 'NE', '', { ...go(ONE), version: 'other::abi/1.0' }, PLAIN],
  ['index-type', 'missing', '', 'N', { ...row({ r: ONE }), tables: [{ name: 't', type: 'r' }] }],
  ['long-table-name', '13 characters', '', 'N', row({ r: ONE }, 'abcdefghijkla')],
].map(([rule, title, refusers, manglers, abi, ...samples]) => ({
  rule,
  title,
  refusedBy: readers(refusers),
  mangledBy: readers(manglers),
  abi,
  samples,
}))
