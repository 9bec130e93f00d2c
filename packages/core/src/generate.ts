import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { quote } from '@abi2ts/text'
import { type Diagnostic, StrictError } from './diagnostics.ts'
import { emitDefaultExport } from './emit/default-export.ts'
import { emitContract } from './emit/emit.ts'
import { Module, type Target } from './emit/module.ts'
import { accountFromFileName, exportName } from './names.ts'
import { object } from './options/checks.ts'
import { factChecks, mergeFacts } from './options/facts.ts'
import type { GenerateOptions } from './options/options.ts'
import { conflictIn, resolveSwitches } from './options/switches.ts'
import { type AbiDocument, type AbiSource, readDocument } from './parse/document.ts'
import { resolveContract } from './resolve/resolve.ts'
import { checkWeight, proseParts } from './resolve/weight.ts'

export { emitBuilderCall } from './emit/builder-call.ts'
export { emitConfigFile } from './emit/config-file.ts'
export { emitExportAliases } from './emit/export-aliases.ts'
export { emitJsonExports } from './emit/json-exports.ts'

interface Outcome {
  /** Faults in the ABI that did not stop the work. */
  diagnostics: Diagnostic[]
  /** The account that the module's builders and client use by default. */
  account: string
  /** The name of the builders' export, such as `eosio_token`. */
  name: string
}

/** What `generate` returns. */
export interface GenerateResult extends Outcome {
  /** The TypeScript module. */
  code: string
}

/**
 * Turns an ABI into the text of a TypeScript module. The same ABI and options always give the same text. Throws an
 * `AbiError` for an ABI that cannot be read.
 *
 * @example
 * const { code, name } = generate(await readFile('token.abi.json'), { account: 'eosio.token', name: 'token' })
 */
export function generate(abi: AbiSource, options: GenerateOptions = {}): GenerateResult {
  const { outcome, build } = analyse(readDocument(abi, options.file), options)
  return { code: build('ts').print(), ...outcome }
}

export interface ImportResult extends Outcome {
  js: string
  /** The declarations of `js`. */
  dts: string
}

/** Generates what importing an ABI file gives: the module's exports, and the file's JSON as the default export. */
export function generateImport(abi: AbiSource, options: GenerateOptions): ImportResult {
  const document = readDocument(abi, options.file)
  // The default export holds the whole file, with any keys that are no part of the ABI.
  const { outcome, build } = analyse(document, options, proseParts(JSON.stringify(document.json)))
  const print = (target: Target): string => {
    const module = build(target)
    emitDefaultExport(module, document.json)
    return module.print()
  }
  return { js: print('js'), dts: print('dts'), ...outcome }
}

function analyse(
  document: AbiDocument,
  options: GenerateOptions,
  moreParts = 0,
): { outcome: Outcome; build(target: Target): Module } {
  const { file, network, tokens, tables } = options
  const fault = conflictIn(options) ?? object(factChecks())({ tokens, tables }, '')
  if (fault) throw new Abi2tsError(fault)
  const switches = resolveSwitches(options)
  const account = options.account ?? document.account ?? accountFromFileName(file ?? '')
  if (!account)
    throw new Abi2tsError("the ABI does not say which account it belongs to. Give the account's name.")
  const name = exportName(options.name || account)

  const { contract, diagnostics } = resolveContract(document)
  checkWeight(document, contract, switches.codecs ? 'a module with codecs' : 'a module', moreParts)
  if (!isName(account)) {
    const message = `no chain has an account ${quote(account)}: a name is ${NAME_RULE}. Give the contract's account.`
    diagnostics.unshift({ severity: 'warning', code: 'bad-name', message, file })
  }
  diagnostics.unshift(...document.notes)
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning')
  if (options.strict && warnings.length > 0) throw new StrictError(warnings)

  return {
    outcome: { diagnostics, account, name },
    build(target) {
      const module = new Module(name, target)
      emitContract({
        abi: document.abi,
        contract,
        module,
        account,
        network,
        ...mergeFacts(options),
        ...switches,
      })
      return module
    },
  }
}
