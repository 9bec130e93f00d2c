import type { Abi, AbiAlias, AbiStruct, AbiVariant } from '../abi.ts'
import { BUILTINS } from '../builtins.ts'

/** One entry of an ABI's `types`, `variants` or `structs`, with its position there. */
export type Definition = { name: string; index: number } & (
  | { kind: 'alias'; entry: AbiAlias }
  | { kind: 'variant'; entry: AbiVariant }
  | { kind: 'struct'; entry: AbiStruct }
)

/**
 * Looks up an ABI's aliases, variants and structs by name. If one name is defined in several ways, it picks the
 * definition that a node would.
 *
 * @example
 * new TypeRegistry(parseAbi(await readFile('token.abi.json'))).get('account')?.kind // 'struct'
 */
export class TypeRegistry {
  readonly #byName = new Map<string, Definition[]>()

  constructor(abi: Partial<Pick<Abi, 'types' | 'variants' | 'structs'>>) {
    // The order of these loops is the precedence.
    for (const [index, entry] of (abi.types ?? []).entries()) {
      this.#add({ kind: 'alias', name: entry.new_type_name, index, entry })
    }
    for (const [index, entry] of (abi.variants ?? []).entries()) {
      this.#add({ kind: 'variant', name: entry.name, index, entry })
    }
    for (const [index, entry] of (abi.structs ?? []).entries()) {
      this.#add({ kind: 'struct', name: entry.name, index, entry })
    }
  }

  #add(definition: Definition): void {
    const sameName = this.#byName.get(definition.name)
    if (sameName) sameName.push(definition)
    else this.#byName.set(definition.name, [definition])
  }

  /** What a node takes `name` to mean: a builtin, else an alias, else a variant, else a struct. */
  get(name: string): Definition | { kind: 'builtin'; name: string } | undefined {
    return BUILTINS.has(name) ? { kind: 'builtin', name } : this.#byName.get(name)?.[0]
  }

  /** Whether `name` is a builtin, or is defined in the ABI. */
  has(name: string): boolean {
    return this.get(name) !== undefined
  }

  /** Every definition of `name` in the ABI, starting with the one that a node prefers. */
  definitions(name: string): readonly Definition[] {
    return this.#byName.get(name) ?? []
  }

  /** The names that the ABI defines. */
  names(): IterableIterator<string> {
    return this.#byName.keys()
  }
}
