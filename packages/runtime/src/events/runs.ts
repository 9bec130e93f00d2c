import { Abi2tsError } from '../errors/index.ts'
import { type Loose, numberOf, textOf, untagged } from './loose.ts'
import { type Setting, visitTraces } from './sources.ts'

/** One run of one of the contract's actions: in the contract itself, or in an account that it notified. */
export interface Run {
  trace: Loose
  setting: Setting
  /** The transaction's id, or a number that stands in for it. */
  transaction: string | number
  receiver: string
  /** 0 for a dry run. */
  sequence: number | undefined
}

/** For traces with no sequence: by transaction, the trace at each ordinal, whoever's action it is. */
type Trees = Map<Run['transaction'], Map<number | undefined, Loose>>

function sequenceOf(holder: Loose | undefined): number | undefined {
  const sequence = numberOf(holder?.global_sequence)
  if (sequence === undefined || Number.isSafeInteger(sequence)) return sequence
  throw new Abi2tsError('a trace has a global_sequence that is not a safe integer')
}

/** The runs of `account`'s actions in transactions that did not fail, in the order of their execution. */
export function runsOf(source: unknown, account: string): Run[] {
  const runs: Run[] = []
  const failed = new Set<Run['transaction']>()
  const trees: Trees = new Map()
  let unnamed = 0
  let lastOrdinal = 0
  let isSorted = true

  function add(run: Run): void {
    isSorted &&= run.sequence! >= (runs[runs.length - 1]?.sequence ?? 1)
    runs.push(run)
  }

  visitTraces(source, (trace, setting) => {
    let transaction: Run['transaction'] | undefined = textOf(trace.trx_id ?? setting.id)
    if (transaction === undefined) {
      // State history names no transaction in an action's trace, but each counts its ordinals from 1.
      const ordinal = numberOf(trace.action_ordinal) ?? 0
      if (ordinal === 1 || (ordinal === 0 && lastOrdinal > 0)) unnamed++
      lastOrdinal = ordinal
      transaction = unnamed
    }
    if (trace.except || trace.receipt === null) {
      failed.add(transaction)
      return
    }
    const receipt = untagged(trace.receipt) as Loose | undefined
    const sequence = sequenceOf(receipt ?? trace)
    if (!sequence)
      trees.set(transaction, (trees.get(transaction) ?? new Map()).set(numberOf(trace.action_ordinal), trace))
    if (textOf(trace.act.account) !== account) return

    const receiver = textOf(trace.receiver ?? receipt?.receiver) ?? account
    add({ trace, setting, transaction, receiver, sequence })
    if (!Array.isArray(trace.receipts)) return
    // Hyperion has one entry for an action and its notifications. Older versions also merge equal actions into it.
    for (const other of trace.receipts) {
      const repeat = textOf(other.receiver) === account && sequenceOf(other)
      if (repeat && sequence && repeat > sequence)
        add({ trace, setting, transaction, receiver: account, sequence: repeat })
    }
  })

  const executed =
    failed.size > 0 ? runs.filter((run) => run.setting.isExecuted || !failed.has(run.transaction)) : runs
  if (isSorted) return executed
  if (executed.some((run) => !run.sequence)) return byTransaction(executed, trees)
  return executed.sort((a, b) => a.sequence! - b.sequence!)
}

/** Without sequences, transactions stay in the source's order, and each is ordered by who sent which action. */
function byTransaction(runs: readonly Run[], trees: Trees): Run[] {
  const firsts = new Map<Run['transaction'], number>()
  const placed = runs.map((run) => {
    if (!firsts.has(run.transaction)) firsts.set(run.transaction, firsts.size)
    const place = run.sequence ? [run.sequence] : placeOf(run.trace, trees.get(run.transaction)!)
    return { run, place: [firsts.get(run.transaction)!, ...place] }
  })
  placed.sort(({ place: a }, { place: b }) => {
    const at = a.findIndex((step, i) => step !== b[i])
    return at === -1 || at === b.length ? a.length - b.length : a[at]! - b[at]!
  })
  return placed.map(({ run }) => run)
}

function isNotification(trace: Loose): boolean {
  return trace.receiver !== undefined && textOf(trace.receiver) !== textOf(trace.act.account)
}

/** An action runs, then its notifications, then the inline actions of them all, the context-free ones first. */
function placeOf(start: Loose, tree: Map<number | undefined, Loose>): number[] {
  const place: number[] = []
  let ordinal = numberOf(start.action_ordinal) ?? 0
  for (let trace: Loose | undefined = start; ordinal > 0; ) {
    const isNotified = trace !== undefined && isNotification(trace)
    if (!isNotified || trace === start) place.unshift(isNotified ? 0 : trace?.context_free ? 1 : 2, ordinal)
    const parent =
      numberOf(trace?.closest_unnotified_ancestor_action_ordinal ?? trace?.creator_action_ordinal) ?? 0
    ordinal = parent < ordinal ? parent : 0
    trace = tree.get(ordinal)
  }
  return place
}
