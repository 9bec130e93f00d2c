import { printable } from '@abi2ts/text'
import { contractError, type ErrorTexts, RpcError } from '../errors/index.ts'

interface Reads {
  read(action: never, data: never, options?: never): Promise<unknown>
  at?(account: never): Reads
}

/** `client`, with the ABI's text on the numbered errors of its `read`. */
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
