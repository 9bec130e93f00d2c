import { randomUUID } from 'node:crypto'
import { deserialize, serialize } from 'node:v8'
import type { Settings } from './settings.ts'

/**
 * The options of our Turbopack loader. They must be plain JSON, because Turbopack runs loaders in another process.
 */
export interface LoaderOptions {
  /** The settings in V8's serialised form, which keeps the regular expressions that JSON would lose. */
  settings: string
  /**
   * A value that is new each time Next starts, which makes Turbopack run the loader again. Its disk cache ignores
   * `cacheable(false)`, and would miss both a change in a file that the config imports and a deleted sidecar.
   */
  run: string
}

export function toLoaderOptions(settings: Settings): LoaderOptions {
  return { settings: serialize(settings).toString('base64'), run: randomUUID() }
}

export function fromLoaderOptions({ settings }: LoaderOptions): Settings {
  return deserialize(Buffer.from(settings, 'base64'))
}
