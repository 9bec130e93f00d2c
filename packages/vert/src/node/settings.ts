// Stores what privileged contracts set, for which the emulator has no place.
import type { Parameters, WasmLimits } from './defaults.ts'

export interface Schedule {
  version: number
  producers: string[]
  /** The schedule as text. Two schedules are equal if their texts are. */
  text: string
  /** The block in which it was proposed. */
  blockNum: number
}

interface Values {
  parameters: Partial<Parameters>
  wasmLimits: WasmLimits
  /** The schedule that was active at the time of the last proposal, and the proposed one. */
  schedules: [Schedule, Schedule]
  [privileged: `privileged ${string}`]: boolean
  [resources: `resources ${string}`]: [ram: bigint, net: bigint, cpu: bigint]
}

export class Settings {
  readonly #values = new Map<keyof Values, unknown>()
  #replaced: [keyof Values, unknown][] = []

  get<K extends keyof Values>(key: K): Values[K] | undefined {
    return this.#values.get(key) as Values[K] | undefined
  }

  set<K extends keyof Values>(key: K, value: Values[K]): void {
    this.#replaced.push([key, this.#values.get(key)])
    this.#values.set(key, value)
  }

  /**
   * Returns a function that undoes every change from now on. The function of an earlier checkpoint must no longer be
   * called.
   */
  checkpoint(): () => void {
    this.#replaced = []
    return () => {
      for (const [key, value] of this.#replaced.reverse()) this.#values.set(key, value)
    }
  }
}
