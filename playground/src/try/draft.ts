import { MAX_DEPTH, toHex } from '@abi2ts/runtime/codec'
import { type Form, type Leaf, MAX_VALUES, type Path } from './form.ts'
import { exampleNames } from './names.ts'

/**
 * The contents of a form, as the visitor typed them. An optional that is switched off keeps its contents, and
 * so does a variant's member that is not chosen, so that switching back loses nothing.
 */
export type Draft =
  /**
   * While `text` is an example that we made up, `exampleOf` says which kind of control it was made for. If the
   * field's type changes, the example is replaced. Once the visitor has typed, `exampleOf` is missing and the
   * text stays.
   */
  | { kind: 'leaf'; text: string; exampleOf?: string | undefined }
  | { kind: 'struct'; fields: Map<string, Draft> }
  | { kind: 'array'; items: Draft[] }
  | { kind: 'optional'; isGiven: boolean; value: Draft | undefined }
  | { kind: 'variant'; tag: string; values: Map<string, Draft> }
  /** Stands for a value that is too large or too deep for a form. */
  | { kind: 'missing' }

export type DraftOf<Kind extends Draft['kind']> = Extract<Draft, { kind: Kind }>

/**
 * An example value could leave its arrays empty and its extensions out, but it says more with them filled in.
 * An item or an extension is filled in if it holds at most `MAX_EXTRA_SIZE` values, until `MAX_EXTRAS` values
 * have been added that way.
 */
const MAX_EXTRA_SIZE = 60
const MAX_EXTRAS = 1000

/**
 * Makes a draft for the type `root`. It keeps the parts of `previous` that still fit the type, and fills the
 * rest with example values. `path` is where in the form the draft will go, which decides its example names.
 */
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
    // The outermost struct is made even if it is too large, so that the form can show which of its fields is to
    // blame.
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
        // An extension is switched on at first, because it may be left out only at the very end of the data.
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

/**
 * Converts a draft to the value that a builder takes. Text that cannot be converted, such as letters in a
 * number field, is passed on as it is, so that `validate` reports it.
 */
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
  // From 2^53 up a number would lose digits, so such an integer stays decimal text, which builders also take.
  // Adding 0 turns -0 into 0.
  if (input === 'integer')
    return /^-?\d+$/.test(trimmed) && Number.isSafeInteger(number) ? number + 0 : trimmed
  const isFloat = Number.isFinite(number) ? DECIMAL.test(trimmed) : trimmed === String(number)
  return isFloat ? number : text
}

function leafText(decoded: unknown): string {
  if (decoded instanceof Uint8Array) return toHex(decoded)
  return Object.is(decoded, -0) ? '-0' : String(decoded)
}

/** Converts a decoded value to a draft. Returns `undefined` if it holds more values than a form can. */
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
