import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import { quote } from '@abi2ts/text'
import { comparePlaces, type Diagnostic, type WarningCode } from '../diagnostics.ts'
import type { AbiDocument } from '../parse/document.ts'
import { typeSuggester } from '../suggest.ts'
import type { TypeExpression } from './expression.ts'
import { nameOnNodes } from './on-nodes.ts'
import { describeCycle, describeSite, type Site } from './reporter.ts'

/** Further warnings are only counted. Nobody reads this many, and each takes more memory than its cause. */
const MAX_WARNINGS = 10_000

/** The ABI's types, by name. */
type Defined = ReadonlyMap<string, unknown>

/**
 * Turns the faults that the resolver meets into warnings, each with a message and a place. It also makes the checks
 * whose outcome changes no type. `loadContract` resolves without it, so none of this text is in a page's bundle.
 */
export class Warnings {
  readonly #document: AbiDocument
  readonly #found: Diagnostic[] = []
  #omitted = 0
  #suggest: ((name: string) => string) | undefined

  constructor(document: AbiDocument) {
    this.#document = document
  }

  /** The warnings, in the order of the source. */
  get sorted(): Diagnostic[] {
    const sorted = this.#found.toSorted(comparePlaces)
    const last = sorted.at(-1)!
    if (this.#omitted === 0) return sorted
    return sorted.with(-1, { ...last, message: `${last.message} (and ${this.#omitted} more warnings)` })
  }

  unknownType(site: Site, name: string, defined: Defined): void {
    this.#suggest ??= typeSuggester(() => defined.keys())
    this.#add('unknown-type', site, `unknown type ${quote(name)}.${this.#suggest(name)}`)
  }

  wideType(site: Site, name: string): void {
    this.#add('not-portable', site, `nodes do not know ${quote(name)}; it is typed like its 128-bit kin.`)
  }

  cycle(site: Site, kind: 'an alias' | 'a base', types: readonly { name: string }[]): void {
    this.#add('cycle', site, `${describeCycle(types)} is ${kind} cycle, so its types are unknown.`)
  }

  badBase(site: Site): void {
    this.#add('bad-base', site, 'its base is not a struct, so its type is unknown.')
  }

  shadowedType(site: Site, winner: string): void {
    const isRefused = winner === 'builtin' ? site[0] === 'types' : winner === 'alias' && site[0] === 'structs'
    const onNodes = isRefused ? '. Nodes refuse such an alias' : ', as on nodes'
    this.#add('duplicate', site, `the ${winner} of the same name is used instead${onNodes}.`)
  }

  repeatedType(site: Site, isSame: boolean): void {
    const how = isSame ? ', which nodes refuse' : ' in different ways, so its type is unknown'
    this.#add('duplicate', site, `defined twice${how}.`)
  }

  repeatedEntry(site: Site, isSame: boolean): void {
    const how = isSame ? 'twice, which nodes refuse' : 'with two types, so its type is unknown'
    this.#add('duplicate', site, `listed ${how}.`)
  }

  repeatedField(site: Site, name: string): void {
    this.#add('duplicate', site, `an earlier field is also named ${quote(name)}, so its type is unknown.`)
  }

  checkSuffixes(site: Site, spelling: string, { name, suffixes }: TypeExpression, defined: Defined): void {
    const nested = site[2] === 'fields' && suffixes.at(-1) === '$' ? suffixes.slice(0, -1) : suffixes
    if (nested.length <= 1 && !nested.includes('$')) return
    const found = site[2] === 'base' ? spelling : nameOnNodes(spelling, site[2] === 'fields')
    const verb = found === name || defined.has(found) ? 'misread' : 'refuse'
    const rule = 'they take one of [], [N] and ?, then $ on a field. Give each further level an alias.'
    this.#add('not-portable', site, `nodes ${verb} ${quote(spelling)}: ${rule}`)
  }

  checkFieldName(site: Site, name: string): void {
    if (name.includes('\uFFFD'))
      this.#add('bad-name', site, 'the name is not valid UTF-8. Save the ABI as UTF-8.')
  }

  checkActionName(site: Site, name: string): void {
    if (!isName(name)) this.#add('bad-name', site, `no chain accepts this name: a name is ${NAME_RULE}.`)
  }

  #add(code: WarningCode, site: Site, problem: string): void {
    if (this.#found.length === MAX_WARNINGS) {
      this.#omitted++
      return
    }
    const { abi, locate } = this.#document
    const message = `${describeSite(abi, site)}: ${problem}`
    this.#found.push({ severity: 'warning', code, message, ...locate(site) })
  }
}
