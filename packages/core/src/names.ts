import type { View } from './builtins.ts'

// Every identifier that depends on an ABI or an option is decided here.

/** Words that cannot name a constant, and globals that generated code must still reach. */
const RESERVED: ReadonlySet<string> = /* @__PURE__ */ new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while with yield
  undefined globalThis exports require __esModule JSON Map Object TypeError`.split(/\s+/),
)

const VIEW_SUFFIXES: Readonly<Record<View, string>> = { input: 'Input', json: 'Json', decoded: 'Decoded' }

/** The name of the builders' export, such as `eosio_token`. The module's other exports start with it. */
export function exportName(accountOrName: string): string {
  const name = accountOrName.replace(/[^\w$]/g, '_').replace(/^(?=\d|$)/, '_')
  return RESERVED.has(name) ? `${name}_` : name
}

// Matches lower-case words that are joined by `_` or by dots. A word after a dot may be empty or start with a digit.
const WORDS = /^[a-z](?:[a-z\d.]|(?<!\.)_(?=[a-z]))*(?<!\.)$/

/**
 * The part of a type's identifier that comes from its name in the ABI. A snake_case name becomes PascalCase, with `_`
 * for each dot, so `order.place` gives `Order_Place`. Any other name keeps its spelling and gets a final `_`.
 *
 * No two names give the same stem, so adding a type to an ABI never renames another.
 */
export function stem(abiName: string): string {
  return WORDS.test(abiName) ? abiName.split('.').map(pascalCase).join('_') : literalStem(abiName)
}

/** Keeps the name's spelling. A character that an identifier cannot hold becomes its code in hex, such as `$2e$`. */
function literalStem(abiName: string): string {
  return `${abiName.replace(/^\d|\W/g, (char) => `$${char.charCodeAt(0).toString(16)}$`)}_`
}

export function pascalCase(snakeCase: string): string {
  return snakeCase.replace(/(?:^|_)(.)/g, (_match, letter: string) => letter.toUpperCase())
}

/** A type's exported name, such as `TransferInput`. No other export ends in a view's suffix, so it cannot clash. */
export function typeName(abiName: string, view: View): string {
  return stem(abiName) + VIEW_SUFFIXES[view]
}

/** The name that release 1.0 gave the type, or `undefined` if that is the same as today's. */
export function formerTypeName(abiName: string, view: View): string | undefined {
  return abiName.includes('.') && WORDS.test(abiName) ? literalStem(abiName) + VIEW_SUFFIXES[view] : undefined
}

/** A name for something that the module does not export. It gets a final `$` if it could clash with an export. */
export function localName(name: string, moduleName: string): string {
  return name === moduleName || name.startsWith(`${moduleName}_`) ? `${name}$` : name
}

/** Maps each action to its builder's key: dots become `_`, unless another action has that key. */
export function builderKeys(actionNames: readonly string[]): Map<string, string> {
  const taken = new Set(actionNames)
  return new Map(
    actionNames.map((name) => {
      const key = name.replaceAll('.', '_')
      const isFree = !taken.has(key)
      taken.add(key)
      return [name, isFree ? key : name]
    }),
  )
}

/** The account that a file is named after. `abis/eosio.token.abi.json` gives `eosio.token`, and `<stdin>` gives `''`. */
export function accountFromFileName(path: string): string {
  if (path.startsWith('<')) return ''
  const base = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
  return base.replace(/(?:\.contract)?(?:\.abi)?(?:\.json)?$/i, '')
}
