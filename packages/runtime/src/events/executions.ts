import { toHex } from '../codec/index.ts'
import { type Loose, numberOf, packedOf, textOf } from './loose.ts'
import { areApart, idOf, type Run } from './run.ts'

// An action's notifications run right after it, each account's once, so the runs of one execution are neighbours.

/** `own` is the run in the contract itself, where the source holds it. */
export type Take = (run: Run, own: Run | undefined) => void

/** Hands `take` each run in `receiver`. */
export function takeReceived(runs: readonly Run[], account: string, receiver: string, take: Take): void {
  let own: Run | undefined
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i]!
    if (run.receiver === account) own = run
    else if (own && !isKnownToContinue(run, runs[i - 1]!, own)) own = undefined
    if (run.receiver === receiver) take(run, own)
  }
}

/** Hands `take` the earliest run of each execution. A source may hold any of them. */
export function takeExecutions(runs: readonly Run[], account: string, take: Take): void {
  let start = 0
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i]!
    const isOwn = run.receiver === account
    if (
      i > 0 &&
      !isOwn &&
      (isKnownToContinue(run, runs[i - 1]!, runs[start]!) ?? mayContinue(runs, start, i))
    )
      continue
    start = i
    take(run, isOwn ? run : undefined)
  }
}

/** Whether a notification belongs to the execution that begins with `first`, or `undefined` if the source does not say. */
function isKnownToContinue(run: Run, previous: Run, first: Run): boolean | undefined {
  if (areApart(run, first)) return false
  if (run.sequence && run.sequence === previous.sequence! + 1) return true
  const origin = idOf(run) && originOf(run)
  const firstOrigin = idOf(first) && originOf(first)
  return origin && firstOrigin ? origin === firstOrigin : undefined
}

/** Old nodes, Hyperion and state history do not say which action a notification repeats. */
function mayContinue(runs: readonly Run[], start: number, at: number): boolean {
  const run = runs[at]!
  for (let i = start; i < at; i++) if (runs[i]!.receiver === run.receiver) return false
  return contentOf(run.act) === contentOf(runs[start]!.act)
}

/** The ordinal of the action itself. That of a Hyperion entry may be another action's. */
function originOf({ trace, act, receiver }: Run): number | undefined {
  if (trace.receipts) return undefined
  const isNotification = receiver !== textOf(act.account)
  return numberOf(isNotification ? trace.closest_unnotified_ancestor_action_ordinal : trace.action_ordinal)
}

function contentOf({ name, data, hex_data: hex }: Loose): string {
  const packed = packedOf(hex ?? data)
  const text = typeof packed === 'object' ? toHex(packed) : packed?.toLowerCase()
  return `${textOf(name)} ${text ?? JSON.stringify(data, (_, part) => (typeof part === 'bigint' ? `${part}` : part))}`
}
