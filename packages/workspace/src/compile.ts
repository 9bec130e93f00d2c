import type { AbiSource, GenerateOptions } from '@abi2ts/core'
import type * as generator from '@abi2ts/core/generate'
import type { Host } from './host.ts'

type Job = 'generate' | 'generateImport'

/** Runs the generator, which is loaded only now. */
export async function compile<J extends Job>(
  _host: Host,
  job: J,
  source: AbiSource,
  options: GenerateOptions,
): Promise<ReturnType<(typeof generator)[J]>> {
  const jobs = await import('@abi2ts/core/generate')
  return jobs[job](source, options) as ReturnType<(typeof generator)[J]>
}
