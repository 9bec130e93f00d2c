import { type Account, type Blockchain, Memory, VM } from '@proton/vert'
import type { Code, CodeExports } from '../code/load.ts'
import { moduleOf } from '../code/sections.ts'
import { NodeFault } from '../node/fault.ts'
import { mendIndexSearch, mendIterators } from './iterators.ts'
import type { Entry, IndexName } from './store.ts'

/** The functions that a contract imports. A 64-bit argument is a signed bigint, and any other a number. */
// biome-ignore lint/suspicious/noExplicitAny: WebAssembly calls each with the arguments that it declares
export type HostFunctions = Record<string, (...args: any[]) => unknown>

export type CacheName = IndexName | 'kvCache'

/** The private members of the emulator's `VM` that are used here. */
type Internals = Record<CacheName, { get(iterator: number): Entry }> & {
  imports: { env: HostFunctions }
  context: { receiver: Account; data: Uint8Array }
  _memory: Memory
  finalize(): void
}

/**
 * Runs contracts on the emulator's host functions. The emulator's own way to run a transaction is not used
 * (@proton/vert 0.3.24, vm.ts). It keeps a contract's memory from one action to the next, and it has neither a node's
 * notifications nor a node's order of inline actions.
 */
export class Machine {
  readonly ready: Promise<void>
  readonly #vm: Internals

  constructor(blockchain: Blockchain) {
    const vm = new VM(moduleOf([]), blockchain)
    this.ready = vm.ready
    this.#vm = vm as unknown as Internals
    mendIndexSearch(vm)
  }

  /** The emulator's own host functions, without our corrections. */
  get functions(): HostFunctions {
    return this.#vm.imports.env
  }

  /** Returns a view of the running contract's memory. Without a `length`, the view reaches to the memory's end. */
  bytes(pointer: number, length?: number): Uint8Array {
    const { buffer } = this.#vm._memory
    const start = pointer >>> 0
    if (start + ((length ?? 0) >>> 0) > buffer.byteLength)
      throw new NodeFault('wasm_execution_error', 'access violation')
    return new Uint8Array(buffer, start, length && length >>> 0)
  }

  /** Returns the row or index entry that one of the running contract's iterators points to. */
  entry(cache: CacheName, iterator: number): Entry {
    return this.#vm[cache].get(iterator)
  }

  /** Calls `apply` in a new instance of the receiver's code. */
  apply(receiver: Account, code: Code, env: HostFunctions, data: Uint8Array, args: readonly bigint[]): void {
    const vm = this.#vm
    vm.finalize()
    mendIterators(vm)
    vm.context = { receiver, data }
    const { exports } = new WebAssembly.Instance(code.module, { env })
    const { memory, start, apply } = exports as unknown as CodeExports
    vm._memory = memory ? new Memory(memory) : Memory.create(0)
    start?.()
    apply(...args)
  }
}
