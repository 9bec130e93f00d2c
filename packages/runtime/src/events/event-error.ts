import { printable, quote } from '@abi2ts/text'
import { CodecError } from '../errors/index.ts'

/**
 * An action that was executed, but that the module cannot decode. Either the ABI lacks the action, or its data does not
 * fit the ABI. `N_events` throws it, or passes it to `onError`.
 * @example token_events(block, { onError: (error) => console.warn(error.transactionId, error.message) })
 */
export class EventError extends CodecError {
  protected static override get brand(): string {
    return 'abi2ts/EventError'
  }

  override name = 'EventError'
  /** The name of the action. */
  readonly action: string
  /** The id of the action's transaction, or `undefined` if the source has none. */
  readonly transactionId: string | undefined
  /** The source's own entry for the action. Store it, so that you can decode it later with another ABI. */
  readonly trace: object

  constructor(cause: CodecError, action: string, transactionId: string | undefined, trace: object) {
    super(cause.path, cause.problem, { cause })
    const where = transactionId === undefined ? '' : ` in transaction ${printable(transactionId)}`
    this.message = `action ${quote(action)}${where}: ${this.message}`
    this.action = action
    this.transactionId = transactionId
    this.trace = trace
  }
}
