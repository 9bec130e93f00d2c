import type { Cache } from '../io/host.ts'
import type { Slots } from './slots.ts'

/** Remembers results on disk. */
export class DiskCache implements Cache {
  /** Whether any result had to be computed. */
  hasComputed = false
  readonly #slots: Slots

  constructor(slots: Slots) {
    this.#slots = slots
  }

  async remember<T>(job: string, input: Uint8Array, compute: () => Promise<T>): Promise<T> {
    const slot = this.#slots.slot('result', job, input)
    const stored = slot.read()
    if (stored) return JSON.parse(stored.toString())
    const result = await compute()
    this.hasComputed = true
    slot.write(() => Buffer.from(JSON.stringify(result)))
    return result
  }
}
