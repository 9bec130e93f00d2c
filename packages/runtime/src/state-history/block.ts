import { Abi2tsError } from '../errors/index.ts'
import type { Choice } from '../events/sources.ts'
import type { Message } from './message.ts'
import type { TracePlaces, TraceReader } from './traces.ts'
import type { StateHistoryBlock, StateHistoryRow, StateHistoryTrace } from './types.ts'

export interface BlockReaders {
  traces: TraceReader
  rows: (message: Message, start: number, end: number) => StateHistoryRow[]
}

/** A block that builds its traces and rows only when they are asked for. Its private members stay out of logs. */
export class Block implements StateHistoryBlock {
  readonly number: number
  readonly id: string
  readonly previousId: string | undefined
  readonly lastIrreversible: number
  readonly head: number
  readonly time: string | undefined
  readonly #message: Message
  readonly #places: TracePlaces[] | undefined
  readonly #deltas: [start: number, end: number] | undefined
  readonly #readers: BlockReaders
  #traces: StateHistoryTrace[] | undefined
  #rows: StateHistoryRow[] | undefined

  constructor(
    header: Omit<StateHistoryBlock, 'traces' | 'rows'>,
    message: Message,
    places: TracePlaces[] | undefined,
    deltas: [start: number, end: number] | undefined,
    readers: BlockReaders,
  ) {
    this.number = header.number
    this.id = header.id
    this.previousId = header.previousId
    this.lastIrreversible = header.lastIrreversible
    this.head = header.head
    this.time = header.time
    this.#message = message
    this.#places = places
    this.#deltas = deltas
    this.#readers = readers
  }

  get traces(): readonly StateHistoryTrace[] {
    this.#traces ??= this.abi2tsTraces()
    return this.#traces
  }

  get rows(): readonly StateHistoryRow[] {
    if (!this.#deltas) return this.#missing('table deltas', 'rows', 'chain-state-history')
    this.#rows ??= this.#readers.rows(this.#message, ...this.#deltas)
    return this.#rows
  }

  /**
   * `N_events` calls this in place of reading `traces`, so that other accounts' traces are never built. It finds the
   * method by name, because the module may run on another copy of the runtime, such as the CommonJS one.
   */
  abi2tsTraces(choice?: Choice): StateHistoryTrace[] {
    if (!this.#places) return this.#missing('traces', 'traces', 'trace-history')
    return this.#readers.traces.build(this.#message, this.#places, this, choice)
  }

  /** A missing part is an error, because an empty list would look like a block in which nothing happened. */
  #missing(part: string, option: string, setting: string): never[] {
    // Leap 5.0.3, controller.cpp: block 1 is made from the genesis state and never executed, so it has neither part.
    if (this.number === 1) return []
    throw new Abi2tsError(
      `block ${this.number} came without its ${part}. Either the request had "${option}: false", or the node's ${setting} does not cover this block.`,
    )
  }
}
