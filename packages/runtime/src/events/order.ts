import { type Loose, numberOf, textOf } from './loose.ts'
import { areApart, idOf, type Run } from './run.ts'

/** For traces with no sequence: by transaction, the trace at each ordinal, whoever's action it is. */
export type Trees = Map<Run['transaction'], Map<number | undefined, Loose>>

/** Orders runs, and drops the repeats that overlapping pages hold. */
export function inExecutionOrder(runs: Run[], trees: Trees): Run[] {
  let last = 0
  let isOrdered = true
  let guesses = 0
  for (const { sequence, isSpeculative } of runs) {
    if (!sequence) return byTransaction(runs, trees)
    if (isSpeculative) guesses++
    isOrdered &&= sequence > last
    last = sequence
  }
  if (isOrdered && (guesses === 0 || (guesses === runs.length && !hasRerun(runs)))) return runs
  if (guesses > 0) return byTransaction(runs, trees)
  runs.sort(bySequence)
  const isForked = runs.some((run, i) => isRepeat(run, runs[i - 1]) && areApart(run, runs[i - 1]!))
  return isForked ? byTransaction(runs, trees) : withoutRepeats(runs)
}

/** Whether a transaction starts twice, as when it was dry-run and then sent. */
function hasRerun(runs: readonly Run[]): boolean {
  const seen = new Set<Run['transaction']>()
  let first: Run | undefined
  for (const run of runs) {
    if (run.transaction !== first?.transaction) {
      if (seen.has(run.transaction)) return true
      seen.add(run.transaction)
      first = run
    } else if (run.trace.action_ordinal === first.trace.action_ordinal) return true
  }
  return false
}

function bySequence(a: Run, b: Run): number {
  return a.sequence! - b.sequence!
}

function isRepeat({ sequence }: Run, previous: Run | undefined): boolean {
  return Boolean(sequence) && sequence === previous?.sequence
}

function withoutRepeats(sorted: readonly Run[]): Run[] {
  return sorted.filter((run, i) => !isRepeat(run, sorted[i - 1]))
}

/** Outside one chain of blocks, a sequence is unique only within its transaction. With none, the source's order stays. */
function byTransaction(runs: readonly Run[], trees: Trees): Run[] {
  const groups = new Map<Run['transaction'], Run[]>()
  for (const run of runs) {
    const group = groups.get(run.transaction)
    if (group) group.push(run)
    else groups.set(run.transaction, [run])
  }
  const transactions = [...groups].map(([transaction, group]) => {
    const kept = oneOutcome(group)
    if (kept.some((run) => !run.sequence)) return byPlace(kept, trees.get(transaction))
    return withoutRepeats(kept.sort(bySequence))
  })
  if (runs.every((run) => run.sequence)) transactions.sort(([a], [b]) => bySequence(a!, b!))
  return transactions.flat()
}

/** One transaction can be dry-run, sent and put in a block, with other sequences each time. The block wins. */
function oneOutcome(runs: Run[]): Run[] {
  if (idOf(runs[0]!) === undefined) return runs
  if (runs.some((run) => !run.isSpeculative)) return runs.filter((run) => !run.isSpeculative)
  const seen = new Set<unknown>()
  // Read-only calls can share an id, and each has its own result.
  return runs.filter(({ trace: { action_ordinal: ordinal }, sequence }) => {
    return !ordinal || !sequence || (!seen.has(ordinal) && seen.add(ordinal))
  })
}

/** Without sequences, a transaction is ordered by who sent which action. */
function byPlace(runs: readonly Run[], tree: Map<number | undefined, Loose> | undefined): Run[] {
  const placed = runs.map((run) => ({ run, place: run.sequence ? [run.sequence] : placeOf(run.trace, tree) }))
  placed.sort(({ place: a }, { place: b }) => {
    const at = a.findIndex((step, i) => step !== b[i])
    return at === -1 || at === b.length ? a.length - b.length : a[at]! - b[at]!
  })
  return withoutRepeats(placed.map(({ run }) => run))
}

function isNotification(trace: Loose): boolean {
  return trace.receiver !== undefined && textOf(trace.receiver) !== textOf(trace.act?.account)
}

/** An action runs, then its notifications, then the inline actions of them all, the context-free ones first. */
function placeOf(start: Loose, tree: Map<number | undefined, Loose> | undefined): number[] {
  const place: number[] = []
  let ordinal = numberOf(start.action_ordinal) ?? 0
  for (let trace: Loose | undefined = start; ordinal > 0; ) {
    const isNotified = trace !== undefined && isNotification(trace)
    if (!isNotified || trace === start) place.unshift(isNotified ? 0 : trace?.context_free ? 1 : 2, ordinal)
    const parent =
      numberOf(trace?.closest_unnotified_ancestor_action_ordinal ?? trace?.creator_action_ordinal) ?? 0
    ordinal = parent < ordinal ? parent : 0
    trace = tree?.get(ordinal)
  }
  return place
}
