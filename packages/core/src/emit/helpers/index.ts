import type { Module } from '../module.ts'
import type { Code } from '../syntax.ts'
import lifted from './lifted.json'

// Functions that are the same in every module are ordinary TypeScript in `source/`.
// scripts/build/lift-helpers.mjs turns them into the structures of lifted.json.

export type HelperName = keyof typeof lifted.helpers

/** The helpers that one module calls. */
export class Helpers {
  readonly #module: Module
  readonly #used = new Set<HelperName>()

  constructor(module: Module) {
    this.#module = module
  }

  /** The helper's name in the module, which will then hold it. */
  use(name: HelperName): Code {
    this.#used.add(name)
    return this.#module.local(name)
  }

  emit(): void {
    const module = this.#module
    for (const name of this.#used) {
      const { bodies, globals, ...signature } = lifted.helpers[name]
      const body = bodies[module.target === 'js' ? 'js' : 'ts']
      // `--rename Number` must not hide that global from a helper.
      const hidden =
        (globals as string[]).includes(module.name) && new RegExp(`\\b${module.name}(?=[.(])`, 'g')
      module.addFunction({
        ...signature,
        name: module.local(name),
        body: hidden ? body.map((line) => line.replace(hidden, 'globalThis.$&')) : body,
      })
    }
  }
}
