import { quote } from '@abi2ts/text'
import { type Field, unalias } from '../../resolve/model.ts'
import { type Fault, fault } from '../fault.ts'
import type { Survey } from '../survey.ts'

/**
 * @wharfkit/antelope 1.2.0, serializer/decoder.ts: a variant's index is read as one byte, but from 128 on it has two.
 */
const WHARFKIT_MEMBERS = 128

/** Checks that each field of a struct and each member of a variant can be told from the others. */
export function* checkMembers(survey: Survey): Generator<Fault> {
  for (const [index, { fields }] of survey.abi.structs.entries()) {
    const names = new Set(inheritedFields(survey, index).map(({ name }) => name))
    for (const [position, { name, type }] of fields.entries()) {
      const site = ['structs', index, 'fields', position, 'name'] as const
      if (names.has(name))
        yield fault('repeated-field', site, `an earlier field is also named ${quote(name)}`)
      names.add(name)
      if (isReserved(name, type))
        yield fault('reserved-name', site, `every JavaScript object has a ${quote(name)}`, {
          eosjs: !type.endsWith('$'),
        })
    }
  }

  for (const [index, { name, types }] of survey.abi.variants.entries()) {
    if (types.length > WHARFKIT_MEMBERS) {
      const cause = `${quote(name)} has ${types.length} members`
      yield fault('large-variant', ['variants', index, 'types', WHARFKIT_MEMBERS], cause)
    }
    const tags = new Set<string>()
    for (const [position, tag] of types.entries()) {
      const site = ['variants', index, 'types', position] as const
      if (tags.has(tag)) yield fault('repeated-member', site, `${quote(tag)} is a member twice`)
      tags.add(tag)
    }
  }
}

/**
 * The fields that a struct inherits. A struct whose name belongs to another definition gets none: it was never
 * resolved, so `LIMITS.expandedFields` does not bound its fields.
 */
function inheritedFields(survey: Survey, index: number): Field[] {
  const { name, base } = survey.abi.structs[index]!
  const type = base ? survey.typeOf(base) : undefined
  if (
    !type ||
    survey.typeOf(name)?.kind !== 'struct' ||
    survey.registry.definitions(name)[0]!.index !== index
  ) {
    return []
  }
  const target = unalias(type)
  return target.kind === 'struct' ? target.fields : []
}

/**
 * Whether a field's name trips up a client that keeps fields in a plain object. WharfKit cannot set `__proto__`, and it
 * reads `constructor` to find a value's class. If a field may be left out, a client finds the inherited member instead.
 */
function isReserved(name: string, type: string): boolean {
  if (!(name in Object.prototype)) return false
  return name === '__proto__' || type.endsWith('$') || (name === 'constructor' && type.endsWith('?'))
}
