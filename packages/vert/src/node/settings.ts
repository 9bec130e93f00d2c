// What privileged contracts set, and the emulator has no place for.
import type { Parameters, WasmLimits } from './defaults.ts'

export interface Schedule {
  version: number
  producers: string[]
  /** Two schedules are the same if this is. */
  text: string
  /** When it was proposed. */
  blockNum: number
}

interface Values {
  parameters: Partial<Parameters>
  wasmLimits: WasmLimits
  /** The one that was active when the last was proposed, and that last one. */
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

  /** Returns a function that undoes every change from now on. An earlier checkpoint ends. */
  checkpoint(): () => void {
    this.#replaced = []
    return () => {
      for (const [key, value] of this.#replaced.reverse()) this.#values.set(key, value)
    }
  }
}
