import { AbiError } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'
import { describeFaults } from '../lint/describe.ts'
import { type Fault, pathOf } from '../lint/fault.ts'
import { type Inspection, inspect } from '../lint/inspect.ts'
import { type Holder, spread } from '../lint/usage.ts'
import type { Change } from './change.ts'
import type { Side } from './metadata.ts'

/** The things by which a fault in the new ABI can be recognised as one that the old ABI already had. */
interface Identity {
  fault: Fault
  path: string
  /**
   * The first table, action or result that both sides have, and that holds the fault. It survives the renaming of
   * types.
   */
  entry: string
  harm: string
}

/** The ways to match two faults of one rule, from the surest to the loosest. */
const KEYS: readonly (readonly Exclude<keyof Identity, 'fault'>[])[] = [
  ['path', 'harm'],
  ['entry', 'harm'],
  ['path'],
  ['entry'],
]

/** Reports the findings of lint that `after` introduces, and the old ones that now harm a further reader. */
export function compareFindings(before: Side, after: Side): Change[] {
  const current = inspectSide(after)
  if (current.faults.length === 0) return []
  const old = inspectSide(before)
  const unmatched = new Set(identify(before, old, current))
  const identities = identify(after, current, old)
  const predecessors = new Map<Fault, Fault>()

  for (const parts of KEYS) {
    const keyOf = (identity: Identity): string =>
      JSON.stringify([identity.fault.rule, ...parts.map((part) => identity[part])])
    const candidates = new Map<string, Identity[]>()
    for (const identity of unmatched) {
      const key = keyOf(identity)
      if (!candidates.has(key)) candidates.set(key, [])
      candidates.get(key)!.push(identity)
    }
    for (const identity of identities) {
      const match = predecessors.has(identity.fault) ? undefined : candidates.get(keyOf(identity))?.pop()
      if (!match) continue
      unmatched.delete(match)
      predecessors.set(identity.fault, match.fault)
    }
  }

  const introduced = current.faults.flatMap((fault) => newHarm(fault, predecessors.get(fault)) ?? [])
  return describeFaults(introduced, current.usage, after.document).map((finding) => ({
    level: [...finding.refusedBy, ...finding.mangledBy].includes('nodes') ? 'wire' : 'source',
    kind: 'finding',
    rule: finding.rule,
    path: finding.path,
    message: `${finding.message} ${finding.remedy}`,
    affects: finding.affects,
  }))
}

function inspectSide({ contract, document }: Side): Inspection {
  const inspection = inspect(contract)
  if (inspection.faults.length <= LIMITS.faultsInDiff) return inspection
  const message = `the ABI is too large for diff: it breaks lint's rules in more than the limit of ${LIMITS.faultsInDiff} places.`
  throw new AbiError('limit', message, { file: document.file })
}

function identify({ abi }: Side, { faults, usage }: Inspection, other: Inspection): Identity[] {
  const labels = new Set(other.usage.entries.map(({ label }) => label))
  const shared = usage.entries
    .filter(({ label }) => labels.has(label))
    .sort((a, b) => (a.label < b.label ? -1 : 1))
  const entries: ReadonlyMap<Holder | undefined, string> = spread(
    shared.map((entry) => [entry, entry.label] as const),
    'parts',
  )
  return faults.map((fault) => ({
    fault,
    path: pathOf(abi, fault.site),
    entry: entries.get(usage.holderAt(fault.site)) ?? '',
    harm: `${fault.refusedBy} ${fault.mangledBy}`,
  }))
}

/** Returns the fault with only those readers that it did not harm before, or `undefined` if there are none. */
function newHarm(fault: Fault, predecessor: Fault | undefined): Fault | undefined {
  if (!predecessor) return fault
  const refusedBy = fault.refusedBy.filter((reader) => !predecessor.refusedBy.includes(reader))
  const mangledBy = fault.mangledBy.filter(
    (reader) => !predecessor.refusedBy.includes(reader) && !predecessor.mangledBy.includes(reader),
  )
  return refusedBy.length + mangledBy.length > 0 ? { ...fault, refusedBy, mangledBy } : undefined
}
