import { conflictIn, type ModuleOptions, SWITCHES } from '@abi2ts/core'
import { element } from './dom.ts'

/**
 * Adds a checkbox for each of the generator's switches, such as `exact`. Returns a function that reads them
 * all.
 */
export function createSwitches(parent: HTMLElement): () => ModuleOptions {
  const inputs = Object.entries(SWITCHES).map(([name, { help: title }]) => {
    const input = element('input', { type: 'checkbox', role: 'switch', name })
    parent.append(element('label', { className: 'switch', title }, input, name))
    return input
  })
  const read = (): ModuleOptions => Object.fromEntries(inputs.map(({ name, checked }) => [name, checked]))
  parent.addEventListener('change', () => {
    for (const input of inputs) input.disabled = conflictIn({ ...read(), [input.name]: true }) !== undefined
  })
  return read
}
