import type { ModuleOptions } from '@abi2ts/core'
import { element } from './dom.ts'

const TITLES: Record<keyof ModuleOptions, string> = {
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
  return () => Object.fromEntries(inputs.map(({ name, checked }) => [name, checked]))
}
