import { quote } from '@abi2ts/text'
import { BUILTINS, NAME_ALIASES, WIDE_TYPES } from '../../builtins.ts'
import { isNullable } from '../../resolve/model.ts'
import { typeSuggester } from '../../suggest.ts'
import { type Fault, fault } from '../fault.ts'
import type { Survey, Use } from '../survey.ts'

const SYSTEM_ALIASES = [...NAME_ALIASES, 'transaction_id_type', 'block_id_type', 'weight_type']

/**
 * Whether the name is a builtin on released nodes and in all clients. That leaves out `bitset`, which only a
 * pre-release of Spring 2 knows.
 */
export function isCommonBuiltin(name: string): boolean {
  return BUILTINS.has(name) && name !== 'bitset'
}

/** Checks each type expression: its name, and its suffixes. */
export function checkExpressions(survey: Survey): Fault[] {
  const { registry } = survey
  const faults: Fault[] = []
  const suggest = typeSuggester(() => registry.names())

  function undefinedName({ name, site }: Use): Fault {
    if (name === 'bitset' || WIDE_TYPES.has(name)) {
      return fault('unsupported-type', site, `no released node knows the type ${quote(name)}`)
    }
    if (SYSTEM_ALIASES.includes(name)) {
      return fault('undefined-alias', site, `${quote(name)} is not a builtin, and the ABI does not define it`)
    }
    return { ...fault('unknown-type', site, `the type ${quote(name)} is not defined`), hint: suggest(name) }
  }

  for (const use of survey.uses) {
    if (!isCommonBuiltin(use.name) && registry.definitions(use.name).length === 0) {
      faults.push(undefinedName(use))
    } else if (use.site[2] !== 'base' && /\[\d+\]/.test(use.name)) {
      // CDT names a variant after its members, so a member's `[N]` can end up inside the name.
      faults.push(
        fault('unknown-type', use.site, `the name ${quote(use.name)} reads as an array of fixed length`),
      )
    }
    if (use.site[2] === 'base') continue
    if (use.suffixes.length > 0) faults.push(...checkSuffixes(use))
    if (use.suffixes.at(-1) === '$') faults.push(...checkExtension(use, survey))
  }
  return faults
}

function checkSuffixes({ site, spelling, suffixes }: Use): Fault[] {
  const faults: Fault[] = []
  if (suffixes.some((suffix) => typeof suffix === 'number')) {
    faults.push(fault('fixed-array', site, `${quote(spelling)} is an array of fixed length`))
  }
  const levels = site[2] === 'fields' && suffixes.at(-1) === '$' ? suffixes.slice(0, -1) : suffixes
  if (levels.length > 1 || levels.includes('$')) {
    const cause = levels.includes('$') ? 'has a $ that does not end a field' : 'nests without an alias'
    const wharfkit = /^(?:\[\])?\??\$?$/.test(suffixes.join(''))
    faults.push(fault('nested-suffix', site, `${quote(spelling)} ${cause}`, { wharfkit }))
  }
  return faults
}

/**
 * Finds the extensions that WharfKit cannot leave out. @wharfkit/antelope 1.2.0, serializer/encoder.ts: `encodeAny`
 * deals with an optional, an array or an alias first, and looks at the `$` only after that.
 */
function checkExtension({ site, spelling, name, suffixes }: Use, survey: Survey): Fault[] {
  const inner = suffixes.at(-2)
  const isAlias = inner === undefined && survey.aliases.has(name)
  if (inner === '?' || (isAlias && isNullable(survey.typeOf(name)!))) {
    return [fault('optional-extension', site, `${quote(spelling)} is an extension of an optional`)]
  }
  if (inner !== '[]' && !isAlias) return []
  const cause = `${quote(spelling)} is an extension of ${isAlias ? 'an alias' : 'an array'}`
  return [fault('wrapped-extension', site, cause)]
}
