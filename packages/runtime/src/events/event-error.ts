import { printable, quote } from '@abi2ts/text'
import { CodecError } from '../errors/index.ts'

/** An executed action that the module cannot decode. */
export class EventError extends CodecError {
  protected static override get brand(): string {
    return 'abi2ts/EventError'
  }

  override name = 'EventError'
  readonly action: string
  readonly transactionId: string | undefined
  /** The source's own entry for the action, to keep or to decode some other way. */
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
