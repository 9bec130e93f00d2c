import { type AbiSource, type ParseOptions, readDocument } from '../parse/document.ts'
import { contractOf } from '../resolve/contract.ts'
import { checkWeight } from '../resolve/weight.ts'
import { describeFaults } from './describe.ts'
import type { Finding } from './finding.ts'
import { inspect } from './inspect.ts'

export interface AbiLint {
  /** In the order of the source. Empty for an ABI that nodes and wallets handle. */
  findings: Finding[]
}

/**
 * Finds what nodes, clients and wallets would refuse or get wrong in an ABI.
 * Throws an `AbiError` for an ABI that cannot be read.
 *
 * @example
 * const { findings } = lintAbi(await readFile('shop.abi'), { file: 'shop.abi' })
 */
export function lintAbi(abi: AbiSource, options: ParseOptions = {}): AbiLint {
  const document = readDocument(abi, options.file)
  const contract = contractOf(document)
  checkWeight(document, contract, 'lint')
  const { faults, usage } = inspect(contract)
  return { findings: describeFaults(faults, usage, document) }
}
