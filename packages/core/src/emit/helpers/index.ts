import lifted from './lifted.json'

// Functions that are the same in every module are ordinary TypeScript in `source/`.
// scripts/build/lift-helpers.mjs turns them into the structures of lifted.json.

export type HelperName = keyof typeof lifted.helpers

type Lifted = (typeof lifted.helpers)[HelperName]

export type Helper = Omit<Lifted, 'bodies' | 'globals'> & { body: string[] }

/** A helper's signature and body, for a module whose builders are exported as `moduleName`. */
export function helperOf(name: HelperName, language: 'ts' | 'js', moduleName: string): Helper {
  const { bodies, globals, ...signature } = lifted.helpers[name]
  const body = bodies[language]
  // With `--rename Number`, the module's own export hides that global, so the helper must say `globalThis.Number`.
  const hidden = (globals as string[]).includes(moduleName) && new RegExp(`\\b${moduleName}(?=[.(])`, 'g')
  return { ...signature, body: hidden ? body.map((line) => line.replace(hidden, 'globalThis.$&')) : body }
}
