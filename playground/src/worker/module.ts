import { AbiError, type GenerateOptions, StrictError } from '@abi2ts/core'
import { generate } from '@abi2ts/core/generate'
import { type Problem, withFindings } from './findings.ts'

/** The ABI in the editor, and the options that the visitor has chosen for it. */
export interface Project {
  source: string
  options: GenerateOptions
}

export interface Outcome {
  /** Missing when the ABI could not be used. */
  module?: { code: string; name: string; account: string }
  problems: Problem[]
}

export function generateModule({ source, options }: Project): Outcome {
  try {
    const { diagnostics, ...module } = generate(source, options)
    return { module, problems: withFindings(source, diagnostics) }
  } catch (error) {
    if (error instanceof StrictError)
      return { problems: [error.diagnostic, ...withFindings(source, error.warnings)] }
    if (error instanceof AbiError) return { problems: [error.diagnostic] }
    throw error
  }
}
