import { describeFaults } from '../lint/describe.ts'
import { type Fault, pathOf } from '../lint/fault.ts'
import { type Inspection, inspect } from '../lint/inspect.ts'
import { type Holder, spread } from '../lint/usage.ts'
import type { AbiDocument } from '../parse/document.ts'
import type { Contract } from '../resolve/model.ts'
import type { Change } from './change.ts'

/** What may tell that a fault on one side is the same as one on the other. */
interface Identity {
  fault: Fault
  path: string
  /** The first table, action or result of both sides that holds the fault. No renaming of a type changes it. */
  entry: string
  harm: string
}

/** From the surest match to the loosest. */
const KEYS: readonly (readonly Exclude<keyof Identity, 'fault'>[])[] = [
  ['path', 'harm'],
  ['entry', 'harm'],
  ['path'],
  ['entry'],
]

/** Lint's findings that `after` introduces, and those that now hit a reader whom they used to spare. */
export function compareFindings(before: Contract, after: Contract, document: AbiDocument): Change[] {
  const current = inspect(after)
  if (current.faults.length === 0) return []
  const old = inspect(before)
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
  return describeFaults(introduced, current.usage, document).map((finding) => ({
    level: [...finding.refusedBy, ...finding.mangledBy].includes('nodes') ? 'wire' : 'source',
    kind: 'finding',
    rule: finding.rule,
    path: finding.path,
    message: `${finding.message} ${finding.remedy}`,
    affects: finding.affects,
  }))
}

function identify({ abi }: Contract, { faults, usage }: Inspection, other: Inspection): Identity[] {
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

/** The fault, less the harm that its predecessor already did. */
function newHarm(fault: Fault, predecessor: Fault | undefined): Fault | undefined {
  if (!predecessor) return fault
  const refusedBy = fault.refusedBy.filter((reader) => !predecessor.refusedBy.includes(reader))
  const mangledBy = fault.mangledBy.filter(
    (reader) => !predecessor.refusedBy.includes(reader) && !predecessor.mangledBy.includes(reader),
  )
  return refusedBy.length + mangledBy.length > 0 ? { ...fault, refusedBy, mangledBy } : undefined
}
