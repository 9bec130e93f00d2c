import { conflictIn, type ModuleOptions } from '@abi2ts/core'
import { element } from './dom.ts'

const TITLES: Record<keyof ModuleOptions, string> = {
  codecs: 'Add checked encoders and decoders',
  client: 'Add a typed client, and the codecs that it needs',
  compat: 'Use the types of @rockerone/abi2ts 0.2',
  strict: 'Fail on warnings',
}

/** Adds one switch for each CLI flag. Returns a function that reads them. */
export function createSwitches(parent: HTMLElement): () => ModuleOptions {
  const inputs = Object.entries(TITLES).map(([name, title]) => {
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
