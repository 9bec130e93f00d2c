import { generateImport } from '@abi2ts/core/generate'
import type { Codec, Read, Write } from '@abi2ts/runtime/codec'
import type { Layout } from '@abi2ts/runtime/layout'
import { createSchemas, type Schema } from '@abi2ts/runtime/schemas'
import * as runtime from 'abi2ts/runtime'
import type { Project } from './module.ts'

export type Section = 'actions' | 'tables'

type BySection<T> = Record<Section, Record<string, T>>

/** A generated module, running. */
export interface Loaded {
  /** The name of the builders' export. */
  name: string
  builders: Record<string, (authorization: unknown, data: unknown) => object>
  pack(action: object): { data: string }
  /** `read` is the generated function behind `decode`. */
  codecs: BySection<Codec<unknown, unknown> & { read: Read<unknown> }>
  schemas: BySection<Schema<unknown>>
  layout: Layout
}

export function load({ source, options }: Project): Loaded {
  const { js, name } = generateImport(source, { ...options, schemas: true, compat: false, strict: false })
  let layout!: Layout
  // A module exports neither its layout nor its readers, so they are noted as it hands them to the runtime.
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
 * Runs a module as a function, because an imported one is never freed, and each keystroke makes another.
 * ABI text never starts a line of generated code, so the patterns meet only real statements.
 */
function evaluate(js: string, imported: object, exports: readonly string[]): unknown[] {
  const body = js
    .replace(/^import \* as ([\w$]+) from "abi2ts\/runtime";$/m, 'const $1 = arguments[0];')
    .replace(/^export (?:default )?/gm, '')
  return new Function(`"use strict";\n${body}\nreturn [${exports.join(', ')}];`)(imported)
}

/** A module has schemas for named types only, and a row can also be a `name` or a `line[]`. */
function rowSchemas(layout: Layout): Loaded['schemas']['tables'] {
  const writers = Object.entries(runtime as Record<string, unknown>).flatMap(([name, write]) => {
    // The writers of containers take more arguments.
    if (!name.startsWith('write') || typeof write !== 'function' || write.length !== 3) return []
    const builtin = name.replace(/[A-Z]/g, '_$&').toLowerCase().slice('write_'.length)
    return [[builtin, write as Write<never>] as const]
  })
  const rows = { ...layout, actions: layout.tables }
  return createSchemas<Loaded['schemas']>(rows, { writers: Object.fromEntries(writers) }).actions
}
