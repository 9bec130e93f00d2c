import type { ModuleOptions } from './options.ts'

export type SwitchName = keyof ModuleOptions

export interface Switch {
  /** What it does, for `--help` and the playground. */
  help: string
  implies?: readonly SwitchName[]
  /** A switch that cannot be on with this one, even by implication. */
  conflicts?: { with: SwitchName; because: string }
}

/** The one definition of the switches. The CLI, the config, the plugin and the playground all read it. */
export const SWITCHES: Readonly<Record<SwitchName, Switch>> = {
  exact: { help: 'check literals when compiled, and every value when run', implies: ['codecs'] },
  codecs: { help: 'add checked encoders and decoders' },
  client: { help: 'add a typed client for tables and read-only actions', implies: ['codecs'] },
  schemas: { help: 'add Standard Schema and JSON Schema for each action', implies: ['codecs'] },
  compat: {
    help: 'use the types of @rockerone/abi2ts 0.2',
    conflicts: { with: 'codecs', because: 'its types do not describe what the chain holds' },
  },
  strict: { help: 'fail on warnings' },
}

export const SWITCH_NAMES = /* @__PURE__ */ Object.keys(SWITCHES) as readonly SwitchName[]

/** The switches that are set in `options`, so that spreading the result overrides only those. */
export function switchesOf(options: ModuleOptions): ModuleOptions {
  return Object.fromEntries(
    SWITCH_NAMES.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])),
  )
}

/** Finds the switch in `options` that turns `name` on. One that implies `name` is preferred to `name` itself. */
function causeOf(options: ModuleOptions, name: SwitchName): SwitchName | undefined {
  const implying = SWITCH_NAMES.find((other) => options[other] && SWITCHES[other].implies?.includes(name))
  return implying ?? (options[name] ? name : undefined)
}

/** Whether each switch is on, by itself or by implication. */
export function resolveSwitches(options: ModuleOptions): Record<SwitchName, boolean> {
  const states = SWITCH_NAMES.map((name) => [name, causeOf(options, name) !== undefined])
  return Object.fromEntries(states)
}

/** Why the switches cannot be combined, or `undefined` if they can. */
export function conflictIn(options: ModuleOptions): string | undefined {
  for (const name of SWITCH_NAMES) {
    const { conflicts } = SWITCHES[name]
    const rival = options[name] && conflicts && causeOf(options, conflicts.with)
    if (rival) return `${name} cannot be combined with ${rival}: ${conflicts.because}.`
  }
  return undefined
}
