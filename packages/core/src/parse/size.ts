import { AbiError } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'

/** Refuses a source of `size` bytes or characters if that is past the limit. */
export function checkSize(size: number, file: string | undefined): void {
  if (size <= LIMITS.documentBytes) return
  throw new AbiError('limit', `the ABI is larger than the limit of ${LIMITS.documentBytes / 2 ** 20} MiB.`, {
    file,
  })
}

/** Adds up an ABI's parts and text while it is read, and throws before too much of it has been built. */
export class Tally {
  /** The parts so far, as `LIMITS` counts them. */
  parts = 0
  #characters = 0
  readonly #file: string | undefined

  constructor(file: string | undefined) {
    this.#file = file
  }

  addParts(count: number): void {
    this.parts += count
    if (this.parts <= LIMITS.parts) return
    const message = `the ABI is larger than the limit of ${LIMITS.parts} parts (types, fields and other entries).`
    throw new AbiError('limit', message, { file: this.#file })
  }

  /** Returns the text that it has counted. */
  addText(text: string): string {
    this.#characters += text.length
    checkSize(this.#characters, this.#file)
    return text
  }
}
