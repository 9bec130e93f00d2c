import { type Definitions, isExtension, type Shape, shapeOf } from '../layout/index.ts'

export interface Meaning {
  shape: Shape
  /** It ends in `$`, or is an alias of a type that does. */
  isExtension: boolean
}

/** What the types of a layout mean. Each has one shape under all its names, and each alias is followed once. */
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
