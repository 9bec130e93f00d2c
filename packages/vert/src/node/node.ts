import type { Blockchain } from '@proton/vert'
import { contractsLoaded } from '../emulator/deployments.ts'
import { Machine } from '../emulator/machine.ts'
import { Settings } from './settings.ts'

export interface Options {
  maxInlineDepth: number
  maxReturnBytes: number
  privileged: readonly string[]
}

/** The counters that a chain keeps and the emulator does not. */
export interface Ledger {
  transactions: number
  /** The last number of each sequence that receipts hold. */
  sequences: Map<string, number>
}

export interface Node {
  blockchain: Blockchain
  machine: Machine
  ledger: Ledger
  settings: Settings
  options: Options
  /**
   * Runs `job` after all earlier jobs, once every contract has loaded. A job is synchronous, so no other can interrupt
   * it.
   */
  inTurn<T>(job: () => T): Promise<T>
}

/** All connections to one blockchain share their state. Only their options differ. */
const shared = new WeakMap<Blockchain, Omit<Node, 'options'>>()

export function createNode(blockchain: Blockchain, options: Options): Node {
  if (!shared.has(blockchain)) {
    const machine = new Machine(blockchain)
    let last: Promise<unknown> = machine.ready
    shared.set(blockchain, {
      blockchain,
      machine,
      ledger: { transactions: 0, sequences: new Map() },
      settings: new Settings(),
      inTurn(job) {
        const result = last.then(() => contractsLoaded(blockchain)).then(job)
        last = result.catch(() => {})
        return result
      },
    })
  }
  return { ...shared.get(blockchain)!, options }
}
