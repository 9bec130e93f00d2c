import { ABI_SECTIONS } from '@abi2ts/core'

/** What libraries read from an ABI, or from a node's reply, that they `require`. */
const DOCUMENT_KEYS = ['version', ...ABI_SECTIONS, 'kv_tables', 'account_name', 'abi']

/**
 * A Turbopack rule cannot tell `require` from `import`, so an ABI's module also stands in for its JSON: this adds
 * the document's sections as exports, each of which is dropped when unused.
 */
export async function withSections(js: string, json: unknown): Promise<string> {
  const { emitJsonExports } = await import('@abi2ts/core/generate')
  const document: Record<string, unknown> = Object(json)
  const isTaken = (key: string): boolean => new RegExp(`^export const ${key}\\b`, 'm').test(js)
  const keys = DOCUMENT_KEYS.filter((key) => Object.hasOwn(document, key) && !isTaken(key))
  return [js, emitJsonExports(Object.fromEntries(keys.map((key) => [key, document[key]])))].join('\n')
}
