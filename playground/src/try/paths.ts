import { printable } from '@abi2ts/text'
import type { Path } from './form.ts'

/** Text for a path, which starts with the key of each path above it. */
export function pathKey(path: Path): string {
  return path.map((step) => `${JSON.stringify(step)},`).join('')
}

/** @example 'lines[0].count' */
export function pathText(path: Path): string {
  const steps = path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at > 0 ? `.${step}` : step))
  return path.length > 0 ? printable(steps.join('')) || '""' : 'data'
}
