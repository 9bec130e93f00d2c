import { printable, quote } from '@abi2ts/text'
import type { Diagnostic } from '../diagnostics.ts'
import { type AbiSource, readDocument } from '../parse/document.ts'
import { type Entry, rowKeys } from '../resolve/model.ts'
import { resolveContract } from '../resolve/resolve.ts'
import { callEntries, changedIds, resolveCalls } from './calls.ts'
import { type Change, type ChangeKind, type ChangeLevel, LEVELS } from './change.ts'
import { compareFindings } from './findings.ts'
import { compareMetadata, type Side } from './metadata.ts'
import { observeTypeNames } from './type-names.ts'
import { Walker } from './walker.ts'

/** What `diffAbi` returns, and `abi2ts diff --json` prints. */
export interface AbiDiff {
  /** Whether any change is at the `wire` or `source` level. */
  breaking: boolean
  /** The changes, with `wire` first and `safe` last. */
  changes: Change[]
  /** Faults in either ABI. What lies behind an unknown type is not compared. */
  diagnostics: Diagnostic[]
}

/**
 * Says what would break if `before` were replaced by `after` on chain. It compares the structure of the types, so a
 * renamed type is told from a changed one. Throws an `AbiError` for an ABI that cannot be read.
 *
 * @example
 * const abi = parseAbi(await readFile('token.abi.json'))
 * diffAbi(abi, { ...abi, tables: [] }).breaking // true
 */
export function diffAbi(before: AbiSource, after: AbiSource): AbiDiff {
  const old = resolveSide(before)
  const current = resolveSide(after)
  const changes = [
    ...compareEntries(old, current),
    ...compareFindings(old, current),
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

function resolveSide(source: AbiSource): Side & { diagnostics: Diagnostic[] } {
  const document = readDocument(source)
  const { contract, diagnostics } = resolveContract(document)
  const calls = resolveCalls(document, contract)
  return { abi: document.abi, document, contract, calls, diagnostics: [...document.notes, ...diagnostics] }
}

function compareEntries(oldSide: Side, newSide: Side): Change[] {
  const [before, after] = [oldSide.contract, newSide.contract]
  const [oldCalls, newCalls] = [callEntries(oldSide.calls), callEntries(newSide.calls)]
  const changes: Change[] = []
  const add = (level: ChangeLevel, kind: ChangeKind, path: string, message: string = kind): void =>
    void changes.push({ level, kind, path, message, affects: [path] })
  const walker = new Walker(observeTypeNames(before, after))

  // Tables come first, so that a change in a shared type is shown at the stored data that it endangers.
  for (const [noun, oldEntries, newEntries] of [
    ['table', before.tables, after.tables],
    ['action', before.actions, after.actions],
    ['result', before.results, after.results],
    ['call', oldCalls.data, newCalls.data],
    ['call result', oldCalls.results, newCalls.results],
  ] as const) {
    const unmatched = new Map<string, Entry>(newEntries.map((entry) => [entry.name, entry]))
    for (const old of oldEntries) {
      const path = `${noun} ${old.name}`
      const entry = unmatched.get(old.name)
      unmatched.delete(old.name)
      if (entry) walker.addRoot(path, old, entry, noun !== 'action' && noun !== 'call')
      else add(noun === 'result' ? 'source' : 'wire', 'removed', path)
    }
    for (const name of unmatched.keys()) add('safe', 'added', `${noun} ${name}`)
  }
  for (const [old, call] of changedIds(oldSide.calls, newSide.calls))
    add('wire', 'changed', `call ${call.name}`, `id changed from ${old.id} to ${call.id}`)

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
  return ['table', 'action', 'result', 'call'].findIndex((noun) => path.startsWith(noun))
}
