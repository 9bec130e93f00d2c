// Transactions on the shop and the token, and the traces that they leave.
import { orCode } from '../api.ts'
import { deployShop, pay } from '../shop.ts'

/** Keeps the parts of a trace that do not depend on the chain's history or clock. `order` counts the runs from 0. */
function summaryOf(trace, first) {
  const { receiver, act, receipt, account_ram_deltas, inline_traces } = trace
  return {
    ordinals: [
      trace.action_ordinal,
      trace.creator_action_ordinal,
      trace.closest_unnotified_ancestor_action_ordinal,
    ],
    order: receipt.global_sequence - first,
    run: `${receiver} <= ${act.account}::${act.name}`,
    data: act.data,
    digest: receipt.act_digest.slice(0, 8),
    console: trace.console,
    ram: account_ram_deltas.map(({ account, delta }) => `${account} ${delta}`),
    result: [trace.return_value_hex_data, trace.return_value_data ?? null],
    ...(inline_traces && { inline: inline_traces.map((inner) => summaryOf(inner, first)) }),
  }
}

const summariesOf = ({ processed: { action_traces: traces } }) =>
  traces.map((trace) => summaryOf(trace, traces[0].receipt.global_sequence))

/** Resolves to the summaries of each transaction's traces, or to `{ error }`, by the transaction's title. */
export async function traceAnswers(chain) {
  const shop = await deployShop(chain, 'stall', ['dora', 'emil'])
  const relay = (depth) => shop('relay', 'stall', { notify: ['emil', 'dora', 'emil'], actor: 'stall', depth })
  const transactions = {
    'a payment': [pay('dora', 'stall', '20.0000 XPR', 'é')],
    'a payment that bills its sender in the notification': [pay('emil', 'stall', '1.0000 XPR', 'bill me')],
    'a purchase': [shop('buy', 'dora', { buyer: 'dora', id: 7, count: 3 })],
    'the same id again': [shop('buy', 'dora', { buyer: 'dora', id: 7, count: 1 })],
    'a purchase without credit': [shop('buy', 'dora', { buyer: 'dora', id: 8, count: 50 })],
    'a change of payer': [shop('give', 'dora', { id: 7, to: 'emil' })],
    'a refund, which is an inline transfer': [shop('refund', 'emil', { id: 7 })],
    'three 256-bit indexes': [shop('addref', 'stall', { id: 1, hash: 'ab'.repeat(32), payer: 'stall' })],
    'notifications and inline actions': [relay(1)],
    'inline actions five deep': [relay(5)],
  }
  const answers = {}
  for (const [title, actions] of Object.entries(transactions))
    answers[title] = await orCode(chain.transact(actions).then(summariesOf))
  answers['nested by push_transaction'] = summariesOf(await chain.transact([relay(1)], 'push_transaction'))

  await chain.settle()
  const quote = { ...shop('quote', 'stall', { count: 4 }), authorization: [] }
  answers['a read-only call'] = summariesOf(
    await chain.follower.transact([quote], 'send_read_only_transaction'),
  )
  answers['the tables at the end'] = await chain.call('get_table_by_scope', { code: 'stall', limit: 100 })
  return answers
}
