import { randomUUID } from 'node:crypto'
import { deserialize, serialize } from 'node:v8'
import type { Settings } from './settings.ts'

/** Turbopack hands a loader's options to another process as JSON. */
export interface LoaderOptions {
  /** A structured clone, which keeps regular expressions. */
  settings: string
  /**
   * New each time Next starts. Turbopack's disk cache ignores `cacheable(false)`, and can see neither what the
   * config imports nor that a sidecar was deleted.
   */
  run: string
}

export function toLoaderOptions(settings: Settings): LoaderOptions {
  return { settings: serialize(settings).toString('base64'), run: randomUUID() }
}

export function fromLoaderOptions({ settings }: LoaderOptions): Settings {
  return deserialize(Buffer.from(settings, 'base64'))
}
