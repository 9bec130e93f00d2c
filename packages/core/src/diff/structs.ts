import { quote } from '@abi2ts/text'
import { type Field, unalias } from '../resolve/model.ts'
import type { Pair } from './pair.ts'

/** Regrouping is looked for only in structs that flatten to this many fields. */
const MAX_FLATTENED = 500

/** Compares two structs' fields, inherited ones included. */
export function compareFields(before: readonly Field[], after: readonly Field[], pair: Pair): void {
  const regrouped = findRegrouping(before, after)
  if (regrouped) {
    pair.note(
      'source',
      'fields-regrouped',
      '',
      'fields moved into or out of a nested struct; their bytes are the same',
    )
    compareFields(...regrouped, pair)
    return
  }

  const oldNames = new Set(before.map((field) => field.name))
  const newFields = new Map(after.map((field) => [field.name, field]))
  const moved: string[] = []
  const compare = (old: Field, field: Field): void => {
    compareExtension(old, field, pair)
    pair.descend(old, field, `.${field.name}`, old === before.at(-1) && field === after.at(-1))
  }

  for (let i = 0, j = 0; i < before.length || j < after.length; ) {
    const old = before[i]
    const field = after[j]
    const isGone = old !== undefined && !newFields.has(old.name)
    const isNew = field !== undefined && !oldNames.has(field.name)
    if (isGone && isNew && (before.length === after.length || old.spelling === field.spelling)) {
      pair.note('source', 'field-renamed', `.${old.name}`, `field renamed to ${quote(field.name)}`)
      compare(before[i++]!, after[j++]!)
    } else if (isGone) {
      pair.note('wire', 'field-removed', `.${old.name}`, `field removed (${old.spelling})`)
      i++
    } else if (isNew) {
      noteAdded(field, i === before.length, pair)
      j++
    } else {
      if (old!.name !== field!.name) moved.push(field!.name)
      compare(old!, newFields.get(old!.name)!)
      i++
      j++
    }
  }
  if (moved.length > 0) pair.note('wire', 'fields-reordered', '', `fields reordered, now ${moved.join(', ')}`)
}

function noteAdded({ name, spelling, isExtension }: Field, isAppended: boolean, pair: Pair): void {
  const step = `.${name}`
  if (!isAppended) pair.note('wire', 'field-added', step, `field inserted before existing ones (${spelling})`)
  else if (!isExtension) pair.note('wire', 'field-added', step, `field added without $ (${spelling})`)
  else if (pair.isAtEnd) pair.note('safe', 'extension-appended', step, `extension appended (${spelling})`)
  else
    pair.note(
      'wire',
      'extension-appended',
      step,
      `extension appended to a struct that is not at the end of the data (${spelling})`,
    )
}

function compareExtension(old: Field, field: Field, { note, isRead }: Pair): void {
  if (old.isExtension === field.isExtension) return
  if (old.isExtension)
    note(
      'wire',
      'extension-changed',
      `.${field.name}`,
      'no longer an extension, so data that ends before it is cut short',
    )
  else
    note(
      isRead ? 'source' : 'safe',
      'extension-changed',
      `.${field.name}`,
      'now an extension, so it may be absent',
    )
}

/** Both field lists with nested structs spelled out, if they differ only in that nesting. */
function findRegrouping(before: readonly Field[], after: readonly Field[]): [Field[], Field[]] | undefined {
  const nesting = (fields: readonly Field[]): string =>
    fields.map(({ type }) => unalias(type).kind === 'struct').join()
  if (nesting(before) === nesting(after)) return undefined
  const old = flatten(before)
  const fields = flatten(after)
  if (!old || old.length !== fields?.length) return undefined
  const hasSameNames = old.every(({ name }, position) => name === fields[position]!.name)
  return hasSameNames && new Set(old.map(({ name }) => name)).size === old.length ? [old, fields] : undefined
}

function flatten(fields: readonly Field[]): Field[] | undefined {
  const flat: Field[] = []
  const pending = fields.toReversed()
  for (let steps = 0; pending.length > 0; steps++) {
    if (steps === MAX_FLATTENED) return undefined
    const field = pending.pop()!
    const type = unalias(field.type)
    if (type.kind !== 'struct') flat.push(field)
    else if (field.isExtension || type.fields.length > MAX_FLATTENED) return undefined
    else pending.push(...type.fields.toReversed())
  }
  return flat
}
