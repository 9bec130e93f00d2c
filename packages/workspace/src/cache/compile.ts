import type { AbiSource, GenerateOptions } from '@abi2ts/core'
import type * as generator from '@abi2ts/core/generate'
import type { Host } from '../io/host.ts'

type Job = 'generate' | 'generateImport'

type Result<J extends Job> = ReturnType<(typeof generator)[J]>

/** Runs the generator. When the host's cache has the result, the generator is not even loaded. */
export function compile<J extends Job>(
  host: Host,
  job: J,
  source: AbiSource,
  options: GenerateOptions,
): Promise<Result<J>> {
  const run = async (): Promise<Result<J>> =>
    (await import('@abi2ts/core/generate'))[job](source, options) as Result<J>
  if (!host.cache) return run()
  // Diagnostics have line numbers if the source is a file's bytes, and none if it is a parsed reply. So the two forms
  // must not share a result.
  const isBytes = source instanceof Uint8Array
  return host.cache.remember(
    JSON.stringify([job, isBytes, options]),
    isBytes ? source : Buffer.from(JSON.stringify(source)),
    run,
  )
}
