import { AbiError, type Diagnostic, type GenerateOptions, StrictError } from '@abi2ts/core'
import { generate } from '@abi2ts/core/generate'

export interface Job {
  source: string
  options: GenerateOptions
}

export interface Outcome {
  /** Missing when the ABI could not be used. */
  module?: { code: string; name: string; account: string }
  diagnostics: Diagnostic[]
}

function run({ source, options }: Job): Outcome {
  try {
    const { diagnostics, ...module } = generate(source, options)
    return { module, diagnostics }
  } catch (error) {
    if (error instanceof StrictError) return { diagnostics: [error.diagnostic, ...error.warnings] }
    if (error instanceof AbiError) return { diagnostics: [error.diagnostic] }
    return { diagnostics: [{ severity: 'error', code: 'shape', message: (error as Error).message }] }
  }
}

addEventListener('message', ({ data }: MessageEvent<Job>) => postMessage(run(data)))
