import { exceptionText } from './exception.ts'

/** Why a contract refused an action. At least one of the two members is set. */
export interface ContractError {
  /**
   * The contract's own text. It is not escaped, so treat it as untrusted. For a numbered error, this is the ABI's text
   * if that is known.
   */
  message: string | undefined
  /** The number of a numbered error. */
  code: bigint | undefined
}

/** An ABI's `error_messages`, by decimal code. */
export type ErrorTexts = Readonly<Record<string, string>>

// Each pattern takes a node's wording (Leap 5.0.3, cf_system.cpp) or that of @proton/vert. WharfKit's sessions wrap an
// error as `new Error(error)`, which puts the inner error's name in front of its message.
const NUMBERED =
  /^(?:\w*Error: )*(?:assertion failure with error code|(?:eosio_assert_message: )?eosio_assert_code): (\d{1,20})$/
const WORDED = /^(?:\w*Error: )*(?:assertion failure with message|eosio_assert(?:_message)?): /

/**
 * Finds the text in a failure of `push_transactions`. Leap 5.0.3, chain_plugin.cpp: that call reports a failure as a
 * log, with the exception's name on one line, then its text, and then that text's data.
 */
const LOGGED = /^\d+ \w+: .*\n([\s\S]*?)\n {4}\{"/

/** How many wrapped errors are looked into. Their causes may form a loop. */
const MAX_DEPTH = 8

/**
 * Finds the contract's own message or error number in an error of abi2ts, eosjs, `@proton/js`, `@proton/link`, WharfKit
 * or `@proton/vert`. For any other failure, such as a missing authority or a closed wallet, it gives `undefined`.
 *
 * @param error What was thrown. It may also be a result of WharfKit, which resolves instead of throwing when a node
 * reports a failure with HTTP 200.
 * @param texts A module's `N_errors`, which gives a numbered error its text. A number does not say which contract of a
 * transaction raised it.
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

/** Finds the error text in a node's reply, in a part of one, in an `Error`, or in a thrown string. */
function textOf(value: unknown): string {
  const { processed, result, except, stack, error, details, detail, message } = Object(value)
  const exception = (processed ?? result)?.except ?? except ?? (Array.isArray(stack) && value)
  if (exception) return exceptionText(exception)
  const logged = (processed ?? value)?.error?.match?.(LOGGED)?.[1]
  const texts = [logged, (error?.details ?? details)?.[0]?.message, detail, message, value]
  return texts.find((text) => typeof text === 'string') ?? ''
}
