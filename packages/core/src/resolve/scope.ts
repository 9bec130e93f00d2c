import { BUILTINS, NAME_ALIASES, WIDE_TYPES } from '../builtins.ts'
import { LIMITS } from '../limits.ts'
import { parseTypeExpression } from './expression.ts'
import type { NamedType, Reference, Type } from './model.ts'
import type { Limit, Site } from './reporter.ts'
import type { Warnings } from './warnings.ts'

/** Turns type expressions into types. */
export class Scope {
  readonly types = new Map<string, NamedType>()
  readonly limit: Limit
  readonly warn: Warnings | undefined

  constructor(limit: Limit, warn: Warnings | undefined) {
    this.limit = limit
    this.warn = warn
  }

  resolve(spelling: string, site: Site): Reference {
    const expression = parseTypeExpression(spelling)
    const { name, suffixes } = expression
    if (suffixes.length > LIMITS.nesting) {
      throw this.limit(site, `the type nests deeper than the limit of ${LIMITS.nesting} levels.`)
    }
    let type = this.#lookUp(name, site)
    for (const suffix of suffixes) {
      if (suffix === '?') type = { kind: 'optional', value: type }
      else if (suffix !== '$')
        type = { kind: 'array', item: type, length: suffix === '[]' ? undefined : suffix }
    }
    this.warn?.checkSuffixes(site, spelling, expression, this.types)
    return { type, spelling }
  }

  #lookUp(name: string, site: Site): Type {
    const known = BUILTINS.get(name) ?? this.types.get(name)
    if (known) return known
    if (NAME_ALIASES.includes(name)) return BUILTINS.get('name')!
    const wide = WIDE_TYPES.get(name)
    if (wide) this.warn?.wideType(site, name)
    else this.warn?.unknownType(site, name, this.types)
    return wide ?? { kind: 'unknown', name }
  }
}
