import { describeValue, isRecord, quote } from '@abi2ts/text'
import type { AbiErrorCode } from '../diagnostics.ts'

export interface Refusal {
  code: AbiErrorCode
  message: string
}

const SECTIONS = ['types', 'structs', 'actions', 'tables', 'variants']
const ETHEREUM_ENTRIES: readonly unknown[] = [
  'function',
  'event',
  'constructor',
  'fallback',
  'receive',
  'error',
]

/** If a JSON value is not an Antelope ABI, says what it seems to be instead. Gives `undefined` for an ABI. */
export function refuse(value: unknown): Refusal | undefined {
  if (
    Array.isArray(value) &&
    value.some((entry) => isRecord(entry) && ETHEREUM_ENTRIES.includes(entry.type))
  ) {
    return {
      code: 'ethereum',
      message: 'this is an Ethereum ABI. abi2ts reads the ABIs of Antelope contracts.',
    }
  }
  if (!isRecord(value)) return notAnAbi(`expected a JSON object, got ${describeValue(value)}.`)
  if (isLegacy(value)) {
    const message =
      'this ABI has the layout from before EOSIO 1.0, which no chain accepts. Build the contract again.'
    return { code: 'legacy', message }
  }
  const hasVersion = typeof value.version === 'string' && value.version.includes('::abi/')
  if (hasVersion || SECTIONS.some((section) => Array.isArray(value[section]))) return undefined
  if (isRecord(value.error)) {
    const what = typeof value.error.what === 'string' ? ` (${quote(value.error.what)})` : ''
    return notAnAbi(`it is a node's error reply${what}. Fetch the ABI again.`)
  }
  if (typeof value.account_name === 'string') return noContract(value.account_name)
  const isManifest = ['dependencies', 'devDependencies', 'scripts'].some((key) => key in value)
  if (isManifest || (typeof value.name === 'string' && typeof value.version === 'string')) {
    return notAnAbi("it looks like a package.json. Give the contract's .abi file.")
  }
  return notAnAbi('it has no "structs", "actions" or "tables".')
}

export function noContract(account: string): Refusal {
  return {
    code: 'no-contract',
    message: `the reply holds no ABI: account ${quote(account)} has no contract.`,
  }
}

function notAnAbi(reason: string): Refusal {
  return { code: 'not-an-abi', message: `this is not an Antelope ABI: ${reason}` }
}

function isLegacy(abi: Record<string, unknown>): boolean {
  const some = (section: string, test: (entry: Record<string, unknown>) => boolean): boolean => {
    const entries = abi[section]
    return Array.isArray(entries) && entries.some((entry) => isRecord(entry) && test(entry))
  }
  const namedBy = (entry: Record<string, unknown>, keys: string[]): boolean =>
    entry.name === undefined && keys.some((key) => key in entry)
  return (
    !abi.version &&
    (some('structs', (struct) => isRecord(struct.fields)) ||
      some('types', (alias) => 'newTypeName' in alias || 'type_name' in alias) ||
      some('actions', (action) => namedBy(action, ['action', 'action_name'])) ||
      some('tables', (table) => namedBy(table, ['table', 'table_name'])))
  )
}
