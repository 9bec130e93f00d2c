import { quote } from '@abi2ts/text'
import { BUILTINS, NAME_ALIASES, WIDE_TYPES } from '../builtins.ts'
import { LIMITS } from '../limits.ts'
import { typeSuggester } from '../suggest.ts'
import { parseTypeExpression } from './expression.ts'
import type { NamedType, Reference, Type } from './model.ts'
import type { Reporter, Site } from './reporter.ts'

/** Turns type expressions into types. */
export class Scope {
  readonly types = new Map<string, NamedType>()
  readonly #reporter: Reporter
  readonly #suggest = typeSuggester(() => this.types.keys())

  constructor(reporter: Reporter) {
    this.#reporter = reporter
  }

  resolve(spelling: string, site: Site): Reference {
    const { name, suffixes } = parseTypeExpression(spelling)
    if (suffixes.length > LIMITS.nesting) {
      throw this.#reporter.limit(site, `the type nests deeper than the limit of ${LIMITS.nesting} levels.`)
    }
    let type = this.#lookUp(name, site)
    for (const suffix of suffixes) {
      if (suffix === '?') type = { kind: 'optional', value: type }
      else if (suffix !== '$')
        type = { kind: 'array', item: type, length: suffix === '[]' ? undefined : suffix }
    }
    const nested = site[2] === 'fields' && suffixes.at(-1) === '$' ? suffixes.slice(0, -1) : suffixes
    if (nested.length > 1 || nested.includes('$')) {
      const rule = 'they take one of [], [N] and ?, then $ on a field. Give each further level an alias.'
      this.#reporter.warn('not-portable', site, `nodes refuse ${quote(spelling)}: ${rule}`)
    }
    return { type, spelling }
  }

  #lookUp(name: string, site: Site): Type {
    const known = BUILTINS.get(name) ?? this.types.get(name)
    if (known) return known
    if (NAME_ALIASES.includes(name)) return BUILTINS.get('name')!
    const wide = WIDE_TYPES.get(name)
    if (wide) {
      const problem = `nodes do not know ${quote(name)}; it is typed like its 128-bit kin.`
      this.#reporter.warn('not-portable', site, problem)
      return wide
    }
    this.#reporter.warn('unknown-type', site, `unknown type ${quote(name)}.${this.#suggest(name)}`)
    return { kind: 'unknown', name }
  }
}
