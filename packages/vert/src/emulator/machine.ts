import { type Account, type Blockchain, Memory, VM } from '@proton/vert'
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

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)

const modules = new WeakMap<Uint8Array, WebAssembly.Module>()

/**
 * Runs contracts on the emulator's host functions. Its own way to run a transaction keeps a contract's memory from
 * one action to the next, and has neither a node's notifications nor its order of inline actions.
 */
export class Machine {
  readonly ready: Promise<void>
  readonly #vm: Internals

  constructor(blockchain: Blockchain) {
    const vm = new VM(EMPTY_MODULE, blockchain)
    this.ready = vm.ready
    this.#vm = vm as unknown as Internals
    mendIndexSearch(vm)
  }

  /** The emulator's own. */
  get functions(): HostFunctions {
    return this.#vm.imports.env
  }

  /** A view of the running contract's memory. */
  bytes(pointer: number, length?: number): Uint8Array {
    return new Uint8Array(this.#vm._memory.buffer, pointer >>> 0, length && length >>> 0)
  }

  /** What one of the running contract's iterators points to. */
  entry(cache: CacheName, iterator: number): Entry {
    return this.#vm[cache].get(iterator)
  }

  /** Calls `apply` in a new instance of the receiver's code. `overrides` replace the emulator's functions. */
  apply(receiver: Account, data: Uint8Array, args: readonly bigint[], overrides: HostFunctions): void {
    const wasm = receiver.wasm!
    const module = modules.get(wasm) ?? new WebAssembly.Module(wasm as BufferSource)
    modules.set(wasm, module)

    const env = { ...this.functions, ...overrides }
    // A function that the emulator lacks stops only the actions that call it.
    for (const { name } of WebAssembly.Module.imports(module)) {
      env[name] ??= () => {
        throw new Error(`@proton/vert lacks the host function ${name}`)
      }
    }

    const vm = this.#vm
    vm.finalize()
    mendIterators(vm)
    vm.context = { receiver, data }
    const { memory, apply } = new WebAssembly.Instance(module, { env }).exports
    if (!memory || typeof apply !== 'function')
      throw new Error('@proton/vert runs only code that exports "memory" and "apply"')
    vm._memory = new Memory(memory as WebAssembly.Memory)
    apply(...args)
  }
}
