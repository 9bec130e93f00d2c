import { findRegrouping } from '@abi2ts/runtime/compare'
import { quote } from '@abi2ts/text'
import { BUILTINS } from '../builtins.ts'
import { type Field, type Type, unalias } from '../resolve/model.ts'
import type { Pair } from './pair.ts'

/** The fields of a struct. The builtin `extended_asset` counts as one, because older ABIs define it as a struct. */
export function fieldsOf(type: Type): Field[] | undefined {
  if (type.kind === 'struct') return type.fields
  if (type !== BUILTINS.get('extended_asset')) return undefined
  const field = (name: string, spelling: string): Field => ({
    name,
    spelling,
    type: BUILTINS.get(spelling)!,
    isExtension: false,
  })
  return [field('quantity', 'asset'), field('contract', 'name')]
}

function inside({ type }: Field): Field[] | undefined {
  return fieldsOf(unalias(type))
}

/** Compares two structs' fields, inherited ones included. */
export function compareFields(before: readonly Field[], after: readonly Field[], pair: Pair): void {
  const regrouped = findRegrouping({ fields: before, inside }, { fields: after, inside })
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
  // If there are as many fields as before, not counting appended extensions, then a new name in an old one's place
  // is taken for a rename, even if its type has changed too.
  const isAligned =
    after.length >= before.length &&
    after.slice(before.length).every(({ name, isExtension }) => isExtension && !oldNames.has(name))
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
    if (isGone && isNew && (isAligned || old.spelling === field.spelling)) {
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
