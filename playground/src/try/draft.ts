import { MAX_DEPTH, toHex } from '@abi2ts/runtime/codec'
import { type Form, type Leaf, MAX_VALUES, type Path } from './form.ts'
import { exampleNames } from './names.ts'

/** What a form holds, as it was typed. An optional that is off and a member that is not chosen keep theirs. */
export type Draft =
  /** `exampleOf` tells the kind of control for which the text was made up. It is missing once the visitor has typed. */
  | { kind: 'leaf'; text: string; exampleOf?: string | undefined }
  | { kind: 'struct'; fields: Map<string, Draft> }
  | { kind: 'array'; items: Draft[] }
  | { kind: 'optional'; isGiven: boolean; value: Draft | undefined }
  | { kind: 'variant'; tag: string; values: Map<string, Draft> }
  /** A value too large to make. */
  | { kind: 'missing' }

export type DraftOf<Kind extends Draft['kind']> = Extract<Draft, { kind: Kind }>

/** An example shows an array's item or an extension up to this size, and this many such values in all. */
const MAX_EXTRA_SIZE = 60
const MAX_EXTRAS = 1000

/** A draft for `root`, which keeps what fits of `previous` and has example values elsewhere. It is to sit at `path`. */
export function draftFor({ controls }: Form, root: string, previous?: Draft, path: Path = []): Draft {
  const nameFor = exampleNames(path)
  const open: string[] = []
  let room = MAX_VALUES
  let extras = MAX_EXTRAS

  function takesExtra(type: string): boolean {
    const { size } = controls.get(type)!
    if (size > Math.min(MAX_EXTRA_SIZE, extras) || open.includes(type)) return false
    extras -= size
    return true
  }

  function make(type: string, old: Draft | undefined, field: string): Draft {
    const control = controls.get(type)!
    // The outermost struct opens anyway, to show which of its fields is too large.
    const size = open.length === 0 && control.kind === 'struct' ? control.fields.length : control.size
    if (size > room || open.length > MAX_DEPTH) return { kind: 'missing' }
    room--
    open.push(type)
    const draft = fill(type, old, field)
    open.pop()
    return draft
  }

  function fill(type: string, old: Draft | undefined, field: string): Draft {
    const control = controls.get(type)!
    switch (control.kind) {
      case 'leaf': {
        const text = control.input === 'name' ? nameFor(field) : control.example
        const exampleOf = `${control.input} ${control.example}`
        const isKept = old?.kind === 'leaf' && (old.exampleOf ?? exampleOf) === exampleOf
        return isKept ? old : { kind: 'leaf', text, exampleOf }
      }
      case 'struct': {
        const fields = new Map(old?.kind === 'struct' ? old.fields : [])
        for (const [name, type] of control.fields) fields.set(name, make(type, fields.get(name), name))
        return { kind: 'struct', fields }
      }
      case 'array': {
        const items = old?.kind === 'array' ? old.items : undefined
        const length = control.length ?? items?.length ?? (takesExtra(control.item) ? 1 : 0)
        return {
          kind: 'array',
          items: Array.from({ length }, (_, at) => make(control.item, items?.[at], field)),
        }
      }
      case 'optional': {
        // An extension starts given, since it may be left out only at the very end of the data.
        const { isGiven, value } =
          old?.kind === 'optional'
            ? old
            : { isGiven: control.isExtension && takesExtra(control.value), value: old }
        return { kind: 'optional', isGiven, value: isGiven ? make(control.value, value, field) : value }
      }
      case 'variant': {
        const kept = old?.kind === 'variant' ? old : undefined
        const tag = kept && control.members.includes(kept.tag) ? kept.tag : smallest(control.members)
        const values = new Map(kept?.values)
        return { kind: 'variant', tag, values: values.set(tag, make(tag, values.get(tag), field)) }
      }
    }
  }

  function smallest(types: readonly string[]): string {
    return types.reduce((best, type) => (controls.get(type)!.size < controls.get(best)!.size ? type : best))
  }

  return make(root, previous, path.findLast((step) => typeof step === 'string') ?? '')
}

/** The value that a builder takes. Text that is not what its field wants stays text, for `validate` to name. */
export function toValue(form: Form, type: string, draft: Draft): unknown {
  const control = form.controls.get(type)!
  if (draft.kind === 'missing') return undefined
  switch (control.kind) {
    case 'leaf':
      return parseLeaf(control, (draft as DraftOf<'leaf'>).text)
    case 'struct': {
      const { fields } = draft as DraftOf<'struct'>
      const entries = control.fields.map(([name, type]) => [name, toValue(form, type, fields.get(name)!)])
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
    }
    case 'array':
      return (draft as DraftOf<'array'>).items.map((item) => toValue(form, control.item, item))
    case 'optional': {
      const { isGiven, value } = draft as DraftOf<'optional'>
      if (isGiven) return toValue(form, control.value, value!)
      return control.isExtension ? undefined : null
    }
    case 'variant': {
      const { tag, values } = draft as DraftOf<'variant'>
      return [tag, toValue(form, tag, values.get(tag)!)]
    }
  }
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

function parseLeaf({ input }: Leaf, text: string): unknown {
  if (input === 'boolean') return text === 'true'
  if (input !== 'integer' && input !== 'float') return text
  const trimmed = text.trim()
  const number = Number(trimmed)
  // From 2^53 up a number would lose digits, and builders take decimal text.
  if (input === 'integer')
    return /^-?\d+$/.test(trimmed) && Number.isSafeInteger(number) ? number + 0 : trimmed
  const isFloat = Number.isFinite(number) ? DECIMAL.test(trimmed) : trimmed === String(number)
  return isFloat ? number : text
}

function leafText(decoded: unknown): string {
  if (decoded instanceof Uint8Array) return toHex(decoded)
  return Object.is(decoded, -0) ? '-0' : String(decoded)
}

/** The draft of a decoded value, or `undefined` if it holds more values than a form does. */
export function fromValue({ controls, root }: Form, decoded: unknown): Draft | undefined {
  let count = 0
  function convert(type: string, value: unknown): Draft {
    const control = controls.get(type)!
    if (++count > MAX_VALUES) return { kind: 'missing' }
    switch (control.kind) {
      case 'leaf':
        return { kind: 'leaf', text: leafText(value) }
      case 'struct': {
        const given = new Map(Object.entries(value as object))
        const fields = control.fields.map(([name, type]) => [name, convert(type, given.get(name))] as const)
        return { kind: 'struct', fields: new Map(fields) }
      }
      case 'array':
        return { kind: 'array', items: (value as unknown[]).map((item) => convert(control.item, item)) }
      case 'optional': {
        const isGiven = value !== (control.isExtension ? undefined : null)
        return { kind: 'optional', isGiven, value: isGiven ? convert(control.value, value) : undefined }
      }
      case 'variant': {
        const [tag, member] = value as [string, unknown]
        return { kind: 'variant', tag, values: new Map([[tag, convert(tag, member)]]) }
      }
    }
  }
  const draft = convert(root, decoded)
  return count > MAX_VALUES ? undefined : draft
}
