import { generateImport } from '@abi2ts/core/generate'
import type { Codec, Read, Write } from '@abi2ts/runtime/codec'
import type { Layout } from '@abi2ts/runtime/layout'
import { createSchemas, type Schema } from '@abi2ts/runtime/schemas'
import * as runtime from 'abi2ts/runtime'
import type { Project } from './module.ts'

export type Section = 'actions' | 'tables'

type BySection<T> = Record<Section, Record<string, T>>

/** The parts of a generated module that the Try view calls. */
export interface Loaded {
  /** The name of the builders' export. */
  name: string
  builders: Record<string, (authorization: unknown, data: unknown) => object>
  pack(action: object): { data: string }
  /** Each codec also has `read`, the generated function that its `decode` calls. */
  codecs: BySection<Codec<unknown, unknown> & { read: Read<unknown> }>
  schemas: BySection<Schema<unknown>>
  layout: Layout
}

export function load({ source, options }: Project): Loaded {
  const { js, name } = generateImport(source, { ...options, schemas: true, compat: false, strict: false })
  let layout!: Layout
  // A module does not export its layout or its readers, but it passes them to the runtime. These wrappers catch
  // them there.
  const observed = {
    ...runtime,
    createCodec: (name: string, write: never, read: never) => ({
      ...runtime.createCodec(name, write, read),
      read,
    }),
    createSchemas(given: Layout, settings: never) {
      layout = given
      return runtime.createSchemas(given, settings)
    },
  }
  const [builders, pack, codecs, schemas] = evaluate(js, observed, [
    name,
    `${name}_pack`,
    `${name}_codecs`,
    `${name}_schemas`,
  ]) as [Loaded['builders'], Loaded['pack'], Loaded['codecs'], Loaded['schemas']]
  return { name, builders, pack, codecs, schemas: { ...schemas, tables: rowSchemas(layout) }, layout }
}

/**
 * Runs a module's code as the body of a function. A real `import()` would leak, because a module is never freed
 * and each keystroke generates a new one. Text from an ABI never starts a line of generated code, so the
 * patterns match only real statements.
 */
function evaluate(js: string, imported: object, exports: readonly string[]): unknown[] {
  const body = js
    .replace(/^import \* as ([\w$]+) from "abi2ts\/runtime";$/m, 'const $1 = arguments[0];')
    .replace(/^export (?:default )?/gm, '')
  return new Function(`"use strict";\n${body}\nreturn [${exports.join(', ')}];`)(imported)
}

/**
 * Makes a schema for the row of each table. A module has schemas for named types only, but a row's type can
 * also be a builtin such as `name`, or an array such as `line[]`.
 */
function rowSchemas(layout: Layout): Loaded['schemas']['tables'] {
  const writers = Object.entries(runtime as Record<string, unknown>).flatMap(([name, write]) => {
    // The writer of a builtin takes three arguments. Those of arrays, optionals and other containers take more.
    if (!name.startsWith('write') || typeof write !== 'function' || write.length !== 3) return []
    const builtin = name.replace(/[A-Z]/g, '_$&').toLowerCase().slice('write_'.length)
    return [[builtin, write as Write<never>] as const]
  })
  const rows = { ...layout, actions: layout.tables }
  return createSchemas<Loaded['schemas']>(rows, { writers: Object.fromEntries(writers) }).actions
}
