import type { Diagnostic } from '../diagnostics.ts'
import type { AbiDocument } from '../parse/document.ts'
import { contractOf } from './contract.ts'
import type { Contract } from './model.ts'
import { Warnings } from './warnings.ts'

export interface Resolution {
  contract: Contract
  diagnostics: Diagnostic[]
}

/** An ABI's contract, with a warning for each fault in it. */
export function resolveContract(document: AbiDocument): Resolution {
  const warnings = new Warnings(document)
  return { contract: contractOf(document, warnings), diagnostics: warnings.sorted }
}
