import { printable } from '@abi2ts/text'
import { contractError, type ErrorTexts, RpcError } from '../errors/index.ts'

interface Reads {
  read(action: never, data: never, options?: never): Promise<unknown>
  at?(account: never): Reads
}

/**
 * Only generated code calls this. It wraps a client so that when `read` fails with a numbered error, the error also has
 * that number's text from the ABI.
 */
export function withErrorTexts<C extends Reads>(texts: ErrorTexts, client: C): C {
  const explain = (error: unknown): never => {
    const { code, message } = contractError(error, texts) ?? {}
    if (error instanceof RpcError && code !== undefined && message !== undefined) {
      const explained = new RpcError(error.kind, `${error.message} (${printable(message)})`, error)
      throw Object.assign(explained, { errorText: message })
    }
    throw error
  }
  return {
    ...client,
    read: (...args) => client.read(...args).catch(explain),
    at: client.at && ((account: never) => withErrorTexts(texts, client.at!(account))),
  }
}
