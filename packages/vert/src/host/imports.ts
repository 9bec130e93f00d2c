import type { HostFunctions } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import type { RunContext } from '../node/run.ts'
import { actionFunctions } from './actions.ts'
import { chainFunctions } from './chain.ts'
import { cryptoFunctions } from './crypto.ts'
import { float128Functions } from './float128.ts'
import { int128Functions, type Place } from './int128.ts'
import { memoryFunctions } from './memory.ts'
import { parameterFunctions } from './parameters.ts'
import { permissionFunctions } from './permissions.ts'
import { printFunctions } from './printing.ts'
import { barredFunction, privilegedFunctions } from './privileged.ts'
import { recoveryFunctions } from './recovery.ts'
import { systemFunctions } from './system.ts'
import { writeFunctions } from './writes.ts'

/**
 * The emulator defines these, but they only throw. They are left out, so that they fail as any missing function does.
 */
const STUBS = ['send_context_free_inline', 'get_permission_last_used']

const lasting = new WeakMap<Node, HostFunctions>()

/** The host functions that are the same for every run. Ours replace the emulator's of the same name. */
function functionsOf(node: Node): HostFunctions {
  const { machine } = node
  const place: Place = (pointer) => machine.bytes(pointer, 16)
  return {
    ...Object.fromEntries(Object.entries(machine.functions).filter(([name]) => !STUBS.includes(name))),
    ...chainFunctions(node),
    ...cryptoFunctions(machine),
    ...float128Functions(place),
    ...int128Functions(place),
    ...memoryFunctions(machine),
    ...parameterFunctions(node),
    ...permissionFunctions(node),
    ...printFunctions(node),
    ...privilegedFunctions(node),
    ...recoveryFunctions(machine),
    ...systemFunctions(machine),
  }
}

/**
 * Stands in for a function that nodes have and the emulator lacks. The contract still loads, and only an action that
 * calls it fails.
 */
function missingFunction(name: string): () => never {
  return () => {
    throw new NodeFault('not_emulated', `@proton/vert lacks the host function ${name}`)
  }
}

/** Returns a host function for each of the names, all of which must be ones that nodes have. */
export function importsOf(context: RunContext, names: readonly string[]): HostFunctions {
  const { node } = context
  if (!lasting.has(node)) lasting.set(node, functionsOf(node))
  const common = lasting.get(node)!
  const [actions, writes] = [actionFunctions(context), writeFunctions(context)]
  const env: HostFunctions = {}
  for (const name of names)
    env[name] =
      barredFunction(context, name) ?? actions[name] ?? writes[name] ?? common[name] ?? missingFunction(name)
  return env
}
