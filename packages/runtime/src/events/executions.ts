import { toHex } from '../codec/index.ts'
import { type Loose, numberOf, packedOf, textOf } from './loose.ts'
import type { Run } from './runs.ts'

/**
 * The earliest run of each execution. An action's notifications run right after it, each account's once, so the
 * runs of one execution are neighbours. A source may hold any of them, and overlapping pages hold some twice.
 */
export function executionsOf(runs: readonly Run[], account: string): Run[] {
  const firsts: Run[] = []
  let start = 0
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i]!
    if (i > 0 && run.sequence && run.sequence === runs[i - 1]!.sequence) continue
    if (i > 0 && run.receiver !== account && continues(runs, start, i)) continue
    start = i
    firsts.push(run)
  }
  return firsts
}

/** Whether the notification at `at` belongs to the execution whose runs begin at `start`. */
function continues(runs: readonly Run[], start: number, at: number): boolean {
  const run = runs[at]!
  const first = runs[start]!
  const previous = runs[at - 1]!
  if (run.sequence && run.sequence === previous.sequence! + 1) return true
  const areNamed = typeof run.transaction === 'string' && typeof first.transaction === 'string'
  if (areNamed && run.transaction !== first.transaction) return false

  const [origin, firstOrigin] = [originOf(run), originOf(first)]
  if (areNamed && origin && firstOrigin) return origin === firstOrigin
  // Old nodes and state history do not say which action a notification repeats.
  for (let i = start; i < at; i++) if (runs[i]!.receiver === run.receiver) return false
  return contentOf(run.trace.act) === contentOf(first.trace.act)
}

/** The ordinal of the action itself. */
function originOf({ trace, receiver }: Run): number | undefined {
  const isNotification = receiver !== textOf(trace.act.account)
  return numberOf(isNotification ? trace.closest_unnotified_ancestor_action_ordinal : trace.action_ordinal)
}

function contentOf({ name, data, hex_data: hex }: Loose): string {
  const packed = packedOf(hex ?? data)
  return `${name} ${typeof packed === 'object' ? toHex(packed) : (packed?.toLowerCase() ?? JSON.stringify(data))}`
}
