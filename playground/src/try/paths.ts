import { printable } from '@abi2ts/text'
import type { Path } from './form.ts'

/**
 * Turns a path into a map key. A field's key starts with its parent's key, so `startsWith` finds all that a
 * field contains.
 */
export function pathKey(path: Path): string {
  return path.map((step) => `${JSON.stringify(step)},`).join('')
}

/** Writes a path for the visitor to read, such as `lines[0].count`. */
export function pathText(path: Path): string {
  const steps = path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at > 0 ? `.${step}` : step))
  return path.length > 0 ? printable(steps.join('')) || '""' : 'data'
}
