import { type Loose, numberOf, textOf } from './loose.ts'
import { areApart, idOf, type Run } from './run.ts'

/** The traces that have no sequence, of all contracts. They are keyed by transaction, and then by ordinal. */
export type Trees = Map<Run['transaction'], Map<number | undefined, Loose>>

/**
 * Puts runs into the order of their execution, and drops the repeats that come from overlapping pages.
 *
 * On one chain of blocks, the global sequence gives both the order and the identity of a run. That does not hold for
 * speculative runs, whose sequences are guesses, for read-only calls, which have none, or for a source that mixes two
 * forks. Those are ordered one transaction at a time.
 */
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
  // Most sources are in order already, and are given back as they are.
  if (isOrdered && (guesses === 0 || (guesses === runs.length && !hasRerun(runs)))) return runs
  if (guesses > 0) return byTransaction(runs, trees)
  runs.sort(bySequence)
  const isForked = runs.some((run, i) => isRepeat(run, runs[i - 1]) && areApart(run, runs[i - 1]!))
  return isForked ? byTransaction(runs, trees) : withoutRepeats(runs)
}

/** Whether a transaction appears twice, as it does when the source holds both its dry run and the reply to sending it. */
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

/**
 * Orders the runs within each transaction, where a sequence is always unique. The transactions are then ordered by their
 * first sequence. If any run has no sequence, they stay in the order of the source.
 */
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

/**
 * One transaction can be dry-run, sent and then put in a block, with other sequences each time. This keeps the runs
 * from the block if there are any, and otherwise those of the first attempt.
 */
function oneOutcome(runs: Run[]): Run[] {
  if (idOf(runs[0]!) === undefined) return runs
  if (runs.some((run) => !run.isSpeculative)) return runs.filter((run) => !run.isSpeculative)
  const seen = new Set<unknown>()
  // Read-only calls have no sequence and are all kept, because equal calls share an id but can give different results.
  return runs.filter(({ trace: { action_ordinal: ordinal }, sequence }) => {
    return !ordinal || !sequence || (!seen.has(ordinal) && seen.add(ordinal))
  })
}

/** Orders the runs of a transaction that lacks sequences, by the paths that `placeOf` gives. */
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

/**
 * Gives the path from the top of the transaction down to a trace, as a list of numbers that sorts in execution order.
 *
 * Leap 5.0.3, apply_context.cpp: an action runs first, then its notifications, then the context-free inline actions that
 * any of those sent, and then the other inline actions. So each step of the path is two numbers: 0, 1 or 2 for these
 * three groups, and then the ordinal within the group.
 */
function placeOf(start: Loose, tree: Map<number | undefined, Loose> | undefined): number[] {
  const place: number[] = []
  let ordinal = numberOf(start.action_ordinal) ?? 0
  for (let trace: Loose | undefined = start; ordinal > 0; ) {
    const isNotified = trace !== undefined && isNotification(trace)
    if (!isNotified || trace === start) place.unshift(isNotified ? 0 : trace?.context_free ? 1 : 2, ordinal)
    const parent =
      numberOf(trace?.closest_unnotified_ancestor_action_ordinal ?? trace?.creator_action_ordinal) ?? 0
    // A parent always has a lower ordinal. The check keeps a damaged source from making this loop endless.
    ordinal = parent < ordinal ? parent : 0
    trace = tree?.get(ordinal)
  }
  return place
}
