import { ABI_SECTIONS } from '@abi2ts/core'
import { exportsOf } from '../exports.ts'

/** The keys that a library may read after it calls `require` on an ABI, or on a node's saved reply. */
const DOCUMENT_KEYS = ['version', ...ABI_SECTIONS, 'kv_tables', 'account_name', 'abi']

/**
 * Adds the ABI's sections, such as `structs`, to its module as exports. A Turbopack rule cannot tell `require` from
 * `import`, so the module must also serve code that expects the JSON. Turbopack drops the exports that nothing uses.
 */
export async function withSections(js: string, json: unknown): Promise<string> {
  const { emitJsonExports } = await import('@abi2ts/core/generate')
  const document: Record<string, unknown> = Object(json)
  const taken = exportsOf(js)
  const keys = DOCUMENT_KEYS.filter((key) => Object.hasOwn(document, key) && !taken.includes(key))
  return [js, emitJsonExports(Object.fromEntries(keys.map((key) => [key, document[key]])))].join('\n')
}
