import { emitBuilderCall } from '@abi2ts/core/generate'
import { fromHex } from '@abi2ts/runtime/codec'
import { CodecError } from '@abi2ts/runtime/errors'
import { quote } from '@abi2ts/text'
import { type Draft, fromValue, toValue } from '../try/draft.ts'
import { type Form, MAX_VALUES, type Path } from '../try/form.ts'
import { counted } from '../words.ts'
import { type Loaded, load, type Section } from './load.ts'
import type { Project } from './module.ts'
import { formOf, type JsonSchema } from './schema-form.ts'
import { type Span, TracingReader } from './trace.ts'

/** An action or a table. */
export interface Target {
  section: Section
  name: string
}

export interface Opened {
  targets: Target[]
  /**
   * The target that was opened: the one asked for, or else the action `transfer`, or else the first. It is
   * missing if the ABI has no actions or tables.
   */
  target?: Target
  form?: Form
  summary?: string | undefined
}

/** An issue that `validate` reported. In its path, the value of a variant is the step `1`. */
export interface Fault {
  path: Path
  message: string
}

export interface Packed {
  /** The source code of the builder call. It is `undefined` for a table, which has no builder. */
  call: string | undefined
  hex: string
  spans: Span[]
}

export interface Unpacked {
  /** The form's new contents. It is missing if the hex could not be decoded, or holds too many values. */
  draft?: Draft
  message: string
  /** Whether packing the form again gives exactly the bytes that were pasted. */
  isExact?: boolean
}

const AUTHORIZATION = [{ actor: 'alice', permission: 'active' }]

let cached: { key: string; module: Loaded } | undefined
let current: { module: Loaded; target: Target; form: Form } | undefined

/**
 * Generates and runs the module, and opens one of its actions or tables. Later calls of `check` and `unpack`
 * work on that one.
 */
export function open({ project, wanted }: { project: Project; wanted: Target | undefined }): Opened {
  current = undefined
  const key = JSON.stringify(project)
  if (cached?.key !== key) cached = { key, module: load(project) }
  const { module } = cached
  const { layout, schemas } = module
  const targets = (['actions', 'tables'] as const).flatMap((section) =>
    Object.keys(layout[section]).map((name) => ({ section, name })),
  )
  const find = (one: Target | undefined): Target | undefined =>
    targets.find(({ section, name }) => section === one?.section && name === one.name)
  const target = find(wanted) ?? find({ section: 'actions', name: 'transfer' }) ?? targets[0]
  if (!target) return { targets }

  const type = layout[target.section][target.name]!
  const { jsonSchema } = schemas[target.section][target.name]!['~standard']
  const schema: JsonSchema = jsonSchema.input({ target: 'draft-2020-12' })
  const form = formOf(schema, layout.types, type)
  current = { module, target, form }
  return { targets, target, form, summary: schema.description }
}

export function check(draft: Draft): { faults: readonly Fault[] } | Packed {
  const { module, target, form } = current!
  const { section, name } = target
  const value = toValue(form, form.root, draft)
  const { issues } = module.schemas[section][name]!['~standard'].validate(value)
  if (issues) return { faults: issues as readonly Fault[] }

  const codec = module.codecs[section][name]!
  const key = Object.hasOwn(module.builders, name) ? name : name.replaceAll('.', '_')
  const isAction = section === 'actions'
  const hex = isAction
    ? module.pack(module.builders[key]!(AUTHORIZATION, value)).data
    : codec.encodeHex(value)
  const reader = new TracingReader(hex)
  codec.read(reader, name)
  return {
    call: isAction ? emitBuilderCall(module.name, key, AUTHORIZATION, value) : undefined,
    hex,
    spans: reader.spans,
  }
}

export function unpack(text: string): Unpacked {
  const { module, target, form } = current!
  // Hex is often copied with its quotes or a prefix, or from a dump.
  const hex = text.replace(/[\s"']/g, '').replace(/^0x/i, '')
  const stray = /[^\da-f]/iu.exec(hex)
  if (stray) return { message: `Not hex: ${quote(stray[0])} at byte ${stray.index >> 1}.` }
  const bytes = fromHex(hex)
  if (!bytes) return { message: `Not whole bytes: byte ${hex.length >> 1} has one digit of two.` }

  const codec = module.codecs[target.section][target.name]!
  const reader = new TracingReader(bytes)
  let value: unknown
  try {
    value = codec.read(reader, target.name)
  } catch (error) {
    if (!(error instanceof CodecError)) throw error
    return { message: `Stops fitting at ${error.path}, byte ${reader.fieldStart}: ${error.problem}.` }
  }
  const draft = fromValue(form, value)
  if (!draft) return { message: `It fits, but a form holds at most ${counted(MAX_VALUES, 'value')}.` }

  const { pos, remaining } = reader
  const notes = [`Filled the form from ${counted(pos, 'byte')}.`]
  if (remaining > 0) notes.push(`${counted(remaining, 'byte')} left over, from byte ${pos}.`)
  const differs = firstDifference(bytes.subarray(0, pos), () => codec.encode(toValue(form, form.root, draft)))
  if (differs) notes.push(differs)
  return { draft, message: notes.join(' '), isExact: notes.length === 1 }
}

/**
 * Says where packing a decoded value again gives other bytes than were pasted. That can happen because decoders
 * accept bytes that encoders never write, such as invalid UTF-8 and malformed symbols.
 */
function firstDifference(given: Uint8Array, encode: () => Uint8Array): string | undefined {
  try {
    const packed = encode()
    const at = given.findIndex((byte, index) => byte !== packed[index])
    return at < 0 ? undefined : `These values pack to other bytes, from byte ${at}.`
  } catch (error) {
    if (!(error instanceof CodecError)) throw error
    return `The value of ${error.path} cannot be packed again.`
  }
}
