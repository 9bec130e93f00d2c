import { type Definitions, isExtension, type Shape, shapeOf } from '../layout/index.ts'

export interface Meaning {
  shape: Shape
  /** Whether the type ends in `$`, or is an alias of a type that does. */
  isExtension: boolean
}

/**
 * Looks up what the types of a layout mean. All names for one type give the same `Shape` object, so shapes can be
 * compared by identity. Each alias is followed only once, however long its chain is.
 */
export class Types {
  readonly #definitions: Definitions
  readonly #meanings = new Map<string, Meaning>()

  constructor(definitions: Definitions) {
    this.#definitions = definitions
  }

  of(type: string): Meaning {
    const chain = new Set<string>()
    let end = type
    while (!this.#meanings.has(end) && !chain.has(end)) {
      chain.add(end)
      end = this.#behind(end) ?? end
    }
    let meaning = this.#meanings.get(end) ?? { shape: shapeOf(this.#definitions, end), isExtension: false }
    for (const link of [...chain].reverse()) {
      if (isExtension(link)) meaning = { ...meaning, isExtension: true }
      this.#meanings.set(link, meaning)
    }
    return meaning
  }

  #behind(type: string): string | undefined {
    if (isExtension(type)) return type.slice(0, -1)
    const definition = Object.hasOwn(this.#definitions, type) && this.#definitions[type]
    return typeof definition === 'string' && !/(?:\?|\[\d*\])$/.test(type) ? definition : undefined
  }
}
