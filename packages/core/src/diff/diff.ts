import { printable, quote } from '@abi2ts/text'
import type { Diagnostic } from '../diagnostics.ts'
import { type AbiDocument, type AbiSource, readDocument } from '../parse/document.ts'
import { type Contract, type Entry, rowKeys } from '../resolve/model.ts'
import { resolveContract } from '../resolve/resolve.ts'
import { type Change, type ChangeKind, type ChangeLevel, LEVELS } from './change.ts'
import { compareFindings } from './findings.ts'
import { compareMetadata, type Side } from './metadata.ts'
import { observeTypeNames } from './type-names.ts'
import { Walker } from './walker.ts'

export interface AbiDiff {
  /** Whether any change is at the `wire` or `source` level. */
  breaking: boolean
  /** The gravest first. */
  changes: Change[]
  /** Faults in either ABI. What lies behind an unknown type is not compared. */
  diagnostics: Diagnostic[]
}

/** Compares two ABIs by structure: what would break if `before` were replaced by `after` on chain. */
export function diffAbi(before: AbiSource, after: AbiSource): AbiDiff {
  const old = resolveSide(before)
  const current = resolveSide(after)
  const changes = [
    ...compareEntries(old.contract, current.contract),
    ...compareFindings(old.contract, current.contract, current.document),
    ...compareMetadata(old, current),
  ]
    .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level))
    .map(({ path, message, affects, ...change }) => ({
      ...change,
      path: printable(path),
      message: printable(message),
      affects: affects.map(printable),
    }))
  return {
    breaking: changes.some(({ level }) => level !== 'safe'),
    changes,
    diagnostics: [...old.diagnostics, ...current.diagnostics],
  }
}

function resolveSide(source: AbiSource): Side & { document: AbiDocument; diagnostics: Diagnostic[] } {
  const document = readDocument(source)
  const { contract, diagnostics } = resolveContract(document)
  return { abi: document.abi, document, contract, diagnostics: [...document.notes, ...diagnostics] }
}

function compareEntries(before: Contract, after: Contract): Change[] {
  const changes: Change[] = []
  const add = (level: ChangeLevel, kind: ChangeKind, path: string, message: string = kind): void =>
    void changes.push({ level, kind, path, message, affects: [path] })
  const walker = new Walker(observeTypeNames(before, after))

  // Tables come first, so that a change in a shared type is shown at the stored data that it endangers.
  for (const [noun, section] of [
    ['table', 'tables'],
    ['action', 'actions'],
    ['result', 'results'],
  ] as const) {
    const unmatched = new Map<string, Entry>(after[section].map((entry) => [entry.name, entry]))
    for (const old of before[section]) {
      const path = `${noun} ${old.name}`
      const entry = unmatched.get(old.name)
      unmatched.delete(old.name)
      if (entry) walker.addRoot(path, old, entry, noun !== 'action')
      else add(noun === 'result' ? 'source' : 'wire', 'removed', path)
    }
    for (const name of unmatched.keys()) add('safe', 'added', `${noun} ${name}`)
  }

  const found = walker.finish()
  const broken = new Set(
    [...changes, ...found].flatMap(({ level, affects }) => (level === 'safe' ? [] : affects)),
  )
  const keys = rowKeys(after.tables)
  for (const [key, { name }] of rowKeys(before.tables)) {
    const path = `table ${name}`
    const isKept = key === name || keys.get(key)?.spelling === key
    if (!isKept && !broken.has(path))
      add('source', 'row-key-dropped', path, `its row is no longer Tables<${quote(key)}>`)
  }
  return [...found, ...changes].sort((a, b) => order(a) - order(b))
}

function order({ path }: Change): number {
  return ['table', 'action', 'result'].findIndex((noun) => path.startsWith(noun))
}
