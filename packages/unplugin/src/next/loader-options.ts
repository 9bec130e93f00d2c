import { randomUUID } from 'node:crypto'
import { deserialize, serialize } from 'node:v8'
import type { Options } from '../options.ts'

/** Turbopack hands a loader's options to another process as JSON. */
export interface LoaderOptions {
  /** The plugin's options as a structured clone, which keeps regular expressions. */
  options: string
  /**
   * New each time Next starts. Turbopack's disk cache ignores `cacheable(false)`, and can see neither what the
   * config imports nor that a sidecar was deleted.
   */
  run: string
}

export function toLoaderOptions(options: Options): LoaderOptions {
  return { options: serialize(options).toString('base64'), run: randomUUID() }
}

export function fromLoaderOptions({ options }: LoaderOptions): Options {
  return deserialize(Buffer.from(options, 'base64'))
}
