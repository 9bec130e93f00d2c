// The schedule of producers. The emulator has no blocks that could confirm a proposal, so one becomes active with the
// next block number.
import { accountOf } from '../emulator/deployments.ts'
import { NodeFault } from './fault.ts'
import type { Node } from './node.ts'
import type { Schedule } from './settings.ts'

export interface Producer {
  name: string
  threshold: number
  keys: { key: string; weight: number }[]
}

const FIRST: Schedule = { version: 0, producers: ['eosio'], text: '', blockNum: 0 }

const MAX_PRODUCERS = 125

export function activeSchedule({ blockchain, settings }: Node): Schedule {
  const [before, proposed] = settings.get('schedules') ?? [FIRST, FIRST]
  return Math.floor(blockchain.blockNum) > proposed.blockNum ? proposed : before
}

/** Returns the new schedule's version, or -1 if nothing would change. */
export function proposeSchedule(node: Node, list: readonly Producer[]): number {
  checkSchedule(node, list)
  const active = activeSchedule(node)
  const text = JSON.stringify(list)
  if (text === active.text || text === node.settings.get('schedules')?.[1].text) return -1
  const version = active.version + 1
  const producers = list.map(({ name }) => name)
  node.settings.set('schedules', [
    active,
    { version, producers, text, blockNum: Math.floor(node.blockchain.blockNum) },
  ])
  return version
}

/** The checks of Leap 5.0.3, webassembly/privileged.cpp. */
function checkSchedule({ blockchain }: Node, list: readonly Producer[]): void {
  const refusal = (why: string): NodeFault =>
    new NodeFault('wasm_execution_error', `producer schedule ${why}`)
  const hasTwice = (items: string[]): boolean => new Set(items).size < items.length
  if (list.length === 0) throw refusal('cannot be empty')
  if (list.length > MAX_PRODUCERS) throw refusal('exceeds the maximum producer count for this chain')
  if (hasTwice(list.map(({ name }) => name))) throw refusal('includes a producer twice')
  for (const { name, threshold, keys } of list) {
    if (!accountOf(blockchain, name)) throw refusal(`includes a nonexisting account: ${name}`)
    if (hasTwice(keys.map(({ key }) => key))) throw refusal(`includes a duplicated key for ${name}`)
    if (threshold === 0) throw refusal(`includes an authority with a threshold of 0 for ${name}`)
    if (keys.reduce((total, { weight }) => total + weight, 0) < threshold)
      throw refusal(`includes an unsatisfiable authority for ${name}`)
  }
}
