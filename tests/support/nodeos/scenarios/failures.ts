// Each way in which a transaction can fail, and the node's error code for it.
import { by, bytesAt, contract, DATA, n } from '../../vert/assemble.ts'
import { action, packed } from '../../vert/probe.ts'
import { orCode } from '../api.ts'
import { numbered } from '../packing.ts'

const [SELF, OTHER] = ['failing', 'bystander']

/** Where a key of zeros, a key that is NaN, and room for a result lie in memory. A node refuses the address 0. */
const [ZEROS, NAN, ROOM] = [8, 64, 128].map((address) => `(i32.const ${address})`)
const i32 = (value) => `(i32.const ${value})`

/** The functions for one kind of entry. The table `kept` has entry 1 of each kind, in both accounts. */
function entryCalls(kind) {
  const isRow = kind === 'row'
  const name = (verb) => (isRow ? `$db_${verb}_i64` : `$db_${kind}_${verb}`)
  const value = `${ZEROS} ${{ row: i32(1), idx256: i32(2) }[kind] ?? ''}`
  const place = (code, table) => `${n(code)} (i64.const 0) ${n(table)}`
  return {
    store: (table, payer, id) =>
      `(drop (call ${name('store')} (i64.const 0) ${n(table)} ${n(payer)} (i64.const ${id}) ${value}))`,
    find: (code) =>
      `(call ${isRow ? name('find') : name('find_primary')} ${place(code, 'kept')} ${isRow ? '' : value} (i64.const 1))`,
    end: `(call ${name('end')} ${place(SELF, 'kept')})`,
    update: (iterator, payer = '') => `(call ${name('update')} ${iterator} ${n(payer)} ${value})`,
    remove: (iterator) => `(call ${name('remove')} ${iterator})`,
    next: (iterator) => `(drop (call ${name('next')} ${iterator} ${ROOM}))`,
    previous: (iterator) => `(drop (call ${name('previous')} ${iterator} ${ROOM}))`,
    get: isRow ? (iterator) => `(drop (call $db_get_i64 ${iterator} ${ROOM} ${i32(1)}))` : undefined,
  }
}

const KINDS = ['row', 'idx64', 'idx128', 'idx256', 'idx_double']

function tableCases(kind) {
  const calls = entryCalls(kind)
  const { store, find, end, update, remove } = calls
  const iterators = {
    'iterator -1': i32(-1),
    'an unknown iterator': i32(7),
    'an unknown end': i32(-7),
    'the end': end,
    'a removed entry': `(block (result i32) (local.set $i ${find(SELF)}) ${remove('(local.get $i)')} (local.get $i))`,
  }
  // The indexes share their code on a node, so one of them stands for all in most cases.
  const verbs = ['row', 'idx64'].includes(kind) ? ['get', 'update', 'remove', 'next', 'previous'] : ['remove']
  return [
    ...verbs.flatMap((verb) =>
      calls[verb]
        ? Object.entries(iterators).map(([what, iterator]) => [`${verb} ${what}`, calls[verb](iterator)])
        : [],
    ),
    ["update another contract's", update(find(OTHER))],
    ["remove another contract's", remove(find(OTHER))],
    ['store a second time', store('kept', SELF, 1)],
    ['store with no payer', store('kept', '', 2)],
    ['store with no payer in a new table', store('fresh', '', 2)],
    ['store with an unknown payer', store('kept', 'nobody', 2)],
    ['update with an unknown payer', update(find(SELF), 'nobody')],
    ["store at a stranger's cost", store('kept', 'bob', 2)],
  ].map(([title, body]) => [`${kind}: ${title}`, body])
}

const RECOVER = `(drop (call $recover_key ${ZEROS} ${i32(DATA)} (local.get $size) ${ROOM} ${i32(34)}))`
const SEND = `(call $send_inline ${i32(DATA)} (local.get $size))`
const inline = (account, authorization) => [SEND, packed(action(account, 'idle', authorization))]

/** Each is a title, the action's instructions, and maybe its data. */
const CASES = [
  ...KINDS.flatMap(tableCases),
  [
    'NaN as a key',
    `(drop (call $db_idx_double_store (i64.const 0) ${n('kept')} ${n(SELF)} (i64.const 2) ${NAN}))`,
  ],
  [
    'a 256-bit key of one word',
    `(drop (call $db_idx256_store (i64.const 0) ${n('kept')} ${n(SELF)} (i64.const 2) ${ZEROS} ${i32(1)}))`,
  ],
  [
    'a row from outside the memory',
    `(drop (call $db_store_i64 (i64.const 0) ${n('kept')} ${n(SELF)} (i64.const 2) ${i32(65535)} ${i32(2)}))`,
  ],
  ['inline: sound', ...inline(OTHER, by(SELF))],
  ['inline: an unknown account', ...inline('nobody', by(SELF))],
  ['inline: an unknown actor', ...inline(OTHER, by('nobody'))],
  ['inline: an unknown permission', ...inline(OTHER, by(SELF, 'spend'))],
  ["inline: a stranger's authority", ...inline(OTHER, by('bob'))],
  [
    "inline: a stranger's authority, then an unknown actor",
    ...inline(OTHER, [...by('bob'), ...by('nobody')]),
  ],
  ['inline: cut short', SEND, packed(action(OTHER, 'idle', by(SELF))).subarray(0, 20)],
  ['notify an unknown account', `(call $require_recipient ${n('nobody')})`],
  ['require_auth', `(call $require_auth ${n('bob')})`],
  ['require_auth2', `(call $require_auth2 ${n(SELF)} ${n('owner')})`],
  ['the creation time of an unknown account', `(drop (call $get_account_creation_time ${n('nobody')}))`],
  ['an assertion', `(call $eosio_assert ${i32(0)} ${ZEROS})`],
  ['a numbered assertion', `(call $eosio_assert_code ${i32(0)} (i64.const 7))`],
  ['a reserved number', `(call $eosio_assert_code ${i32(0)} (i64.const -1))`],
  ['abort', '(call $abort)'],
  ['unreachable', 'unreachable'],
  ['a division by zero', `(drop (i32.div_u ${i32(1)} (local.get $size)))`],
  ['a load from outside the memory', `(local.set $i (i32.load ${i32(65536)}))`],
  ['a result of 257 bytes', `(call $set_action_return_value ${ZEROS} ${i32(257)})`],
  ['overlapping memcpy', `(drop (call $memcpy ${i32(1)} ${i32(2)} ${i32(2)}))`],
  ['a wrong hash', `(call $assert_sha256 ${ZEROS} ${i32(1)} ${ROOM})`],
  [
    'a signature that is cut short',
    `(drop (call $recover_key ${ZEROS} ${ZEROS} ${i32(9)} ${ROOM} ${i32(34)}))`,
  ],
  ['a signature of zeros', `(drop (call $recover_key ${ZEROS} ${i32(256)} ${i32(66)} ${ROOM} ${i32(34)}))`],
  ['a K1 signature whose r and s are zero', RECOVER, `001f${'00'.repeat(64)}`],
  ['an R1 signature without a recovery byte', RECOVER, `0100${'01'.repeat(64)}`],
  ['an R1 signature with a high s', RECOVER, `011f${'01'.repeat(32)}${'f0'.repeat(32)}`],
  ['a signature of an unknown type', RECOVER, `031f${'01'.repeat(64)}`],
  ['a privileged function', `(drop (call $is_privileged ${n(SELF)}))`],
  ['context-free data', `(drop (call $get_context_free_data ${i32(0)} ${ROOM} ${i32(1)}))`],
  ['an unknown kind of action', `(drop (call $get_action ${i32(2)} ${i32(0)} ${ROOM} ${i32(1)}))`],
]

/** The actions of both accounts. `keep` fills the table `kept`. */
const sharedActions = (account) => ({
  idle: 'nop',
  keep: KINDS.map((kind) => entryCalls(kind).store('kept', account, 1)).join(' '),
  // This ends each case's transaction, so that a case which a node allows changes nothing either.
  undo: `(call $eosio_assert_code ${i32(0)} (i64.const 1))`,
})

/** Resolves to `{ error }` or `'allowed'` for each title. */
export async function failureAnswers(chain) {
  const run = (account, name, data = '', authorization = by(account)) => ({
    account,
    name,
    authorization,
    data,
  })
  const bodies = Object.fromEntries(CASES.map(([, body], i) => [numbered('case', i), body]))
  const fields = bytesAt(64, Buffer.from('000000000000f87f', 'hex'))
  await chain.deploy(SELF, contract({ ...bodies, ...sharedActions(SELF) }, { fields }))
  await chain.deploy(OTHER, contract(sharedActions(OTHER)))
  await chain.transact([run(SELF, 'keep'), run(OTHER, 'keep')])
  await chain.settle()

  const answers = {}
  const isUndone = ({ reply }) => reply?.error.details[0].message.endsWith('error code: 1')
  for (const [i, [title, , data]] of CASES.entries()) {
    const sent = chain.transact([run(SELF, numbered('case', i), data), run(SELF, 'undo')])
    answers[title] = await orCode(
      sent.catch((error) => (isUndone(error) ? 'allowed' : Promise.reject(error))),
    )
  }

  const transactions = {
    'no action': [],
    'no authority': [run(SELF, 'idle', '', [])],
    'an unknown account': [run('nobody', 'idle', '', by(SELF))],
    'an unknown actor': [run(SELF, 'idle', '', by('nobody'))],
    'an unknown permission': [run(SELF, 'idle', '', by(SELF, 'spend'))],
  }
  for (const [title, actions] of Object.entries(transactions))
    answers[`transaction: ${title}`] = await orCode(chain.transact(actions))

  const readOnly = {
    'a write': [run(SELF, 'keep', '', [])],
    'an authority': [run(SELF, 'idle')],
    'no action': [],
  }
  for (const [title, actions] of Object.entries(readOnly)) {
    const sent = chain.follower.transact(actions, 'send_read_only_transaction')
    answers[`read-only: ${title}`] = await orCode(
      sent.then(({ processed }) => (processed.except ? { except: processed.except.code } : 'allowed')),
    )
  }

  const twice = await chain.sign([run(SELF, 'idle')])
  await chain.call('send_transaction', twice)
  answers['transaction: sent twice'] = await orCode(chain.call('send_transaction', twice))
  return answers
}
