// Decides which runs become events.
//
// When a chain executes an action, the action first runs in its own contract. That is its "own run". It then runs once
// more in each account that was notified. The own run and these notifications together are one "execution". For
// example, one token transfer has three runs: in the token contract, in the sender and in the recipient.
//
// The functions here are given the runs of one contract's actions, in the order in which they ran. Two rules of a node
// tell which runs belong to one execution (Leap 5.0.3, apply_context.cpp):
// - All notifications run right after the own run, before any inline action. So the runs of an execution are neighbours
//   in the list, and their global sequences are consecutive.
// - An account is notified at most once in an execution.
//
// A source need not hold every run. The history of one account, for example, may hold only that account's notifications.
import { toHex } from '../codec/index.ts'
import { type Loose, numberOf, packedOf, textOf } from './loose.ts'
import { areApart, idOf, type Run } from './run.ts'

/**
 * Makes an event of `run`. `own` is the own run of the same execution, which holds the action's result. It is
 * `undefined` if the source lacks that run.
 */
export type Take = (run: Run, own: Run | undefined) => void

/** Calls `take` for each run in `receiver`. Nothing is guessed here, so this is the way to count money. */
export function takeReceived(runs: readonly Run[], account: string, receiver: string, take: Take): void {
  let own: Run | undefined
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i]!
    if (run.receiver === account) own = run
    // The last own run is forgotten unless this notification surely belongs to it. No result is better than a wrong one.
    else if (own && !isSameExecution(run, runs[i - 1]!, own)) own = undefined
    if (run.receiver === receiver) take(run, own)
  }
}

/** Calls `take` once for each execution, with the earliest of its runs that the source holds. */
export function takeExecutions(runs: readonly Run[], account: string, take: Take): void {
  // The index of the run at which the current execution starts.
  let start = 0
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i]!
    const isOwn = run.receiver === account
    // An own run always starts an execution. A notification starts one only if the source lacks the runs before it.
    const continues =
      i > 0 &&
      !isOwn &&
      (isSameExecution(run, runs[i - 1]!, runs[start]!) ?? looksLikeSameExecution(runs, start, i))
    if (continues) continue
    start = i
    take(run, isOwn ? run : undefined)
  }
}

/**
 * Whether `notification` belongs to the execution that starts with `first`. `previous` is the run just before the
 * notification in the list. The answer is `undefined` if the source does not say.
 */
function isSameExecution(notification: Run, previous: Run, first: Run): boolean | undefined {
  if (areApart(notification, first)) return false
  // If no other run came between the two, no new execution can have started.
  if (notification.sequence && notification.sequence === previous.sequence! + 1) return true
  const [ordinal, firstOrdinal] = [ordinalOfOwnRun(notification), ordinalOfOwnRun(first)]
  return ordinal && firstOrdinal ? ordinal === firstOrdinal : undefined
}

/**
 * The ordinal that the own run of this run's execution has in its transaction. Only a node's JSON gives it for a
 * notification. State history, the trace API, Hyperion and nodes from before ordinals do not.
 */
function ordinalOfOwnRun(run: Run): number | undefined {
  const { trace, act, receiver } = run
  // Ordinals start again in each transaction, so they cannot be compared without the transaction's id.
  if (!idOf(run)) return undefined
  // Hyperion 4.0.3, workers/ds-pool.ts: equal actions merge into one entry, so its ordinal may be that of another one.
  if (trace.receipts) return undefined
  const isNotification = receiver !== textOf(act.account)
  return numberOf(isNotification ? trace.closest_unnotified_ancestor_action_ordinal : trace.action_ordinal)
}

/**
 * Guesses whether the notification at the index `at` belongs to the execution that starts at the index `start`. It is
 * taken to belong if it has the same name and data, and if its account has not yet had a run in that execution.
 */
function looksLikeSameExecution(runs: readonly Run[], start: number, at: number): boolean {
  const notification = runs[at]!
  for (let i = start; i < at; i++) if (runs[i]!.receiver === notification.receiver) return false
  return contentOf(notification.act) === contentOf(runs[start]!.act)
}

/** The name and data of an action as one text, for comparing. */
function contentOf({ name, data, hex_data: hex }: Loose): string {
  const packed = packedOf(hex || data)
  const text = typeof packed === 'object' ? toHex(packed) : packed?.toLowerCase()
  return `${textOf(name)} ${text ?? JSON.stringify(data, (_, part) => (typeof part === 'bigint' ? `${part}` : part))}`
}
