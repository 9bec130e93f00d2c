import {
  atLeast,
  type Check,
  expecting,
  factChecks,
  list,
  object,
  oneOf,
  oneOrMore,
  SWITCH_NAMES,
} from '@abi2ts/core'
import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import { describeUrl, isNodeUrl, networks } from '@abi2ts/runtime/rpc'
import { isRecord } from '@abi2ts/text'

const isPath = (value: unknown): boolean => typeof value === 'string' && value !== ''
const path = expecting('a path', isPath)
const flag = expecting('true or false', (value) => typeof value === 'boolean')
const patterns = oneOrMore(
  expecting('a glob or a RegExp', (value) => isPath(value) || value instanceof RegExp),
)
const { tokens, tables } = factChecks()

const SWITCH_KEYS = Object.fromEntries(SWITCH_NAMES.map((key) => [key, flag]))
const FILTER_KEYS = { include: patterns, exclude: patterns }
const CHAIN_KEYS = {
  network: oneOf(Object.keys(networks), describeUrl),
  url: oneOrMore(expecting('a URL that starts with https:// or http://', isNodeUrl, [], describeUrl)),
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
  network: CHAIN_KEYS.network,
  ...SWITCH_KEYS,
  tokens,
  tables,
}

/** Checks the options of one module, such as those that a sidecar records. */
export const checkModuleOptions: Check = object(MODULE_KEYS)

const fileContract = object({ file: path, ...MODULE_KEYS })
const anyContract = object({ file: path, ...MODULE_KEYS, ...CHAIN_KEYS })

const contract: Check = (value, where) => {
  const fault = anyContract(value, where)
  if (fault || !isRecord(value)) return fault
  if (value.file === undefined) return value.account ? undefined : `${where}: give "account" or "file".`
  // A file's `network` does have an effect: its client warns when it is left on another network.
  const chainKey = Object.keys(CHAIN_KEYS).find((key) => key !== 'network' && value[key] !== undefined)
  return chainKey && `${where}: "${chainKey}" has no effect beside "file", which is never fetched.`
}

export const checkConfig: Check = object({
  abiDir: path,
  outDir: path,
  contracts: list(contract),
  tokens,
  ...SWITCH_KEYS,
  ...CHAIN_KEYS,
  ...FILTER_KEYS,
})

export const checkImportOptions: Check = object({
  contracts: list((value, where) => fileContract(value, where) ?? path(Object(value).file, `${where}.file`)),
  config: expecting('a path or false', (value) => isPath(value) || value === false),
  sidecars: flag,
  tokens,
  ...SWITCH_KEYS,
  ...FILTER_KEYS,
})
