import { type AbiSource, type ParseOptions, readDocument } from '../parse/document.ts'
import { contractOf } from '../resolve/contract.ts'
import { checkWeight } from '../resolve/weight.ts'
import { describeFaults } from './describe.ts'
import type { Finding } from './finding.ts'
import { inspect } from './inspect.ts'

/** What `lintAbi` returns. */
export interface AbiLint {
  /** The findings, in the order of the source. It is empty for an ABI that nodes and wallets handle. */
  findings: Finding[]
}

/**
 * Finds what nodes, clients and wallets would refuse or get wrong in an ABI. A chain stores any ABI unchecked, so run
 * this before you deploy. Throws an `AbiError` for an ABI that cannot be read.
 *
 * @example
 * lintAbi(await readFile('token.abi.json'), { file: 'token.abi.json' }).findings // []
 */
export function lintAbi(abi: AbiSource, options: ParseOptions = {}): AbiLint {
  const document = readDocument(abi, options.file)
  const contract = contractOf(document)
  checkWeight(document, contract, 'lint')
  const { faults, usage } = inspect(contract)
  return { findings: describeFaults(faults, usage, document) }
}
