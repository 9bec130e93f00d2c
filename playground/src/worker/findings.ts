import {
  comparePlaces,
  type Diagnostic,
  type Finding,
  type LintRule,
  lintAbi,
  type Place,
  parseAbi,
} from '@abi2ts/core'
import { generate } from '@abi2ts/core/generate'

/** A diagnostic of the generator, a finding of lint, or a fault that both of them report. */
export interface Problem extends Place {
  severity: Diagnostic['severity'] | 'finding'
  message: string
  rule?: LintRule
  remedy?: string
}

/**
 * For each of the generator's warnings, the lint rules that can report the same fault. Such a fault is listed
 * only once.
 */
const RULES_BY_CODE: Readonly<Partial<Record<Diagnostic['code'], readonly LintRule[]>>> = {
  'unknown-type': ['unknown-type', 'unsupported-type'],
  cycle: ['alias-cycle', 'base-cycle'],
  duplicate: ['duplicate', 'name-clash', 'repeated-field'],
  'bad-base': ['bad-base'],
  'bad-name': ['bad-name', 'reserved-name'],
  'not-portable': ['nested-suffix', 'fixed-array', 'unsupported-type', 'undefined-alias'],
}

/**
 * Runs lint, and merges its findings with the generator's diagnostics into one list, in the order of the
 * source.
 */
export function withFindings(source: string, diagnostics: readonly Diagnostic[]): Problem[] {
  const { findings } = lintAbi(source)
  if (findings.every(({ line }) => line !== undefined)) return merge(diagnostics, findings)

  // A warning and a finding are paired by their line and column, which a packed ABI does not have. So the ABI
  // is converted to JSON and paired there, and the places are dropped again.
  const json = JSON.stringify(parseAbi(source))
  const placed = generate(json, { account: 'packed' }).diagnostics
  const messages = new Set(placed.map(({ message }) => message))
  const others = diagnostics.filter(({ message }) => !messages.has(message))
  return merge([...others, ...placed], lintAbi(json).findings).map(({ line, column, ...problem }) => problem)
}

function merge(diagnostics: readonly Diagnostic[], findings: readonly Finding[]): Problem[] {
  const keyOf = (rule: LintRule, { line, column }: Place): string => `${rule} ${line}:${column}`
  const found = findings.map(
    ({ rule, line, column, path, message, remedy }): Problem => ({
      severity: 'finding',
      line,
      column,
      rule,
      message: `${path}: ${message}`,
      remedy,
    }),
  )
  const byKey = new Map(found.map((problem) => [keyOf(problem.rule!, problem), problem]))
  const alone: Problem[] = []
  for (const diagnostic of diagnostics) {
    const twin = RULES_BY_CODE[diagnostic.code]
      ?.map((rule) => byKey.get(keyOf(rule, diagnostic)))
      .find(Boolean)
    // The finding is the one that is shown, since it has a remedy. It is labelled as a warning, because
    // `strict` fails on it.
    if (twin) twin.severity = diagnostic.severity
    else alone.push(diagnostic)
  }
  return [...alone, ...found].sort(comparePlaces)
}
