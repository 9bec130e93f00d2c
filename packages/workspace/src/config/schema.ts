import { didYouMean, SWITCH_NAMES } from '@abi2ts/core'
import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import { isNetworkName, isNodeUrl, networks } from '@abi2ts/runtime/rpc'
import { describeValue, isRecord, quote } from '@abi2ts/text'

/** Returns the first fault in a value, as `where: what`. */
export type Check = (value: unknown, where: string) => string | undefined

function expecting(
  expected: string,
  test: (value: unknown) => boolean,
  choices: readonly string[] = [],
): Check {
  return (value, where) => {
    if (test(value)) return undefined
    const hint = typeof value === 'string' ? didYouMean(value, choices) : ''
    return `${where}: expected ${expected}, got ${describeValue(value)}.${hint}`
  }
}

function object(members: Readonly<Record<string, Check>>): Check {
  return (value, where) => {
    const prefix = where && `${where}: `
    if (!isRecord(value)) return `${prefix}expected an object, got ${describeValue(value)}.`
    for (const [key, member] of Object.entries(value)) {
      if (!Object.hasOwn(members, key)) {
        const keys = Object.keys(members)
        return `${prefix}unknown key ${quote(key)}.${didYouMean(key, keys) || ` The keys are ${keys.join(', ')}.`}`
      }
      const fault = member === undefined ? undefined : members[key]!(member, where ? `${where}.${key}` : key)
      if (fault) return fault
    }
    return undefined
  }
}

function list(item: Check): Check {
  return (value, where) =>
    Array.isArray(value)
      ? Array.from(value, (entry, index) => item(entry, `${where}[${index}]`)).find(Boolean)
      : `${where}: expected an array, got ${describeValue(value)}.`
}

function oneOrMore(item: Check): Check {
  return (value, where) => (Array.isArray(value) ? list(item) : item)(value, where)
}

const isPath = (value: unknown): boolean => typeof value === 'string' && value !== ''
const path = expecting('a path', isPath)
const flag = expecting('true or false', (value) => typeof value === 'boolean')
const patterns = oneOrMore(
  expecting('a glob or a RegExp', (value) => isPath(value) || value instanceof RegExp),
)
const atLeast = (min: number): Check =>
  expecting(`an integer from ${min} up`, (value) => Number.isInteger(value) && (value as number) >= min)
const networkNames = Object.keys(networks)

const SWITCH_KEYS = Object.fromEntries(SWITCH_NAMES.map((key) => [key, flag]))
const FILTER_KEYS = { include: patterns, exclude: patterns }
const CHAIN_KEYS = {
  network: expecting(`one of ${networkNames.join(', ')}`, isNetworkName, networkNames),
  url: oneOrMore(expecting('a URL that starts with https:// or http://', isNodeUrl)),
  timeout: atLeast(1),
  retries: atLeast(0),
}
const MODULE_KEYS = {
  account: expecting(`an account name (${NAME_RULE})`, (value) => isName(value) && value !== ''),
  // A name becomes a file's name, so it must not be able to leave its folder.
  name: expecting(
    'letters, digits, "_", "-" and dots',
    (value) => typeof value === 'string' && /^[\w$][\w$.-]*$/.test(value),
  ),
  ...SWITCH_KEYS,
}

/** The options of one module. */
export const checkModuleOptions: Check = object(MODULE_KEYS)

const fileContract = object({ file: path, ...MODULE_KEYS })
const anyContract = object({ file: path, ...MODULE_KEYS, ...CHAIN_KEYS })

const contract: Check = (value, where) => {
  const fault = anyContract(value, where)
  if (fault || !isRecord(value)) return fault
  if (value.file === undefined) return value.account ? undefined : `${where}: give "account" or "file".`
  const chainKey = Object.keys(CHAIN_KEYS).find((key) => value[key] !== undefined)
  return chainKey && `${where}: "${chainKey}" has no effect beside "file", which is never fetched.`
}

export const checkConfig: Check = object({
  abiDir: path,
  outDir: path,
  contracts: list(contract),
  ...SWITCH_KEYS,
  ...CHAIN_KEYS,
  ...FILTER_KEYS,
})

export const checkImportOptions: Check = object({
  contracts: list((value, where) => fileContract(value, where) ?? path(Object(value).file, `${where}.file`)),
  config: expecting('a path or false', (value) => isPath(value) || value === false),
  sidecars: flag,
  ...SWITCH_KEYS,
  ...FILTER_KEYS,
})
