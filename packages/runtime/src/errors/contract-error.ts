import { exceptionText } from './exception.ts'

/** Why a contract turned an action down. One of the two is always set. */
export interface ContractError {
  /** The contract's own text, not escaped. For a numbered error, the ABI's text where that is known. */
  message: string | undefined
  /** The number of a numbered error. */
  code: bigint | undefined
}

/** An ABI's `error_messages`, by decimal code. */
export type ErrorTexts = Readonly<Record<string, string>>

// Nodes' words, then @proton/vert's. WharfKit's sessions wrap an error as `new Error(error)`, which prefixes its name.
const NUMBERED =
  /^(?:\w*Error: )*(?:assertion failure with error code|(?:eosio_assert_message: )?eosio_assert_code): (\d{1,20})$/
const WORDED = /^(?:\w*Error: )*(?:assertion failure with message|eosio_assert(?:_message)?): /

/** `push_transactions` gives a failure as a log: the exception's name, then its text, then that text's data. */
const LOGGED = /^\d+ \w+: .*\n([\s\S]*?)\n {4}\{"/

/** Bounds the walk into wrapped errors, which may form a loop. */
const MAX_DEPTH = 8

/**
 * The contract's own message or code in an error of abi2ts, eosjs, `@proton/js`, `@proton/link`, WharfKit or
 * `@proton/vert`, and `undefined` for any other. WharfKit resolves with a failure that came as HTTP 200, so its
 * results are taken too. `texts` is a module's `N_errors`.
 *
 * @example
 * contractError(error)?.message // 'overdrawn balance'
 */
export function contractError(error: unknown, texts: ErrorTexts = {}): ContractError | undefined {
  for (let link = error, depth = 0; link && depth < MAX_DEPTH; depth++) {
    const { json, response, cause, errorText } = Object(link)
    const text = textOf(link)
    const digits = NUMBERED.exec(text)?.[1]
    if (digits) return { message: texts[digits] ?? errorText, code: BigInt(digits) }
    if (WORDED.test(text)) return { message: text.replace(WORDED, ''), code: undefined }
    // Libraries keep the node's reply under `json` or `response`, and @proton/js wraps its errors twice.
    link = json ?? response ?? cause
  }
  return undefined
}

/** The words of a node's reply or a part of it, of an error, or of a thrown string. */
function textOf(value: unknown): string {
  const { processed, result, except, stack, error, details, detail, message } = Object(value)
  const exception = (processed ?? result)?.except ?? except ?? (Array.isArray(stack) && value)
  if (exception) return exceptionText(exception)
  const logged = (processed ?? value)?.error?.match?.(LOGGED)?.[1]
  const texts = [logged, (error?.details ?? details)?.[0]?.message, detail, message, value]
  return texts.find((text) => typeof text === 'string') ?? ''
}
