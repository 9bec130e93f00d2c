import { quote } from '@abi2ts/text'
import { leadingTo, partsOf } from '../../resolve/graph.ts'
import { hasArray, type NamedType, type Type, unalias } from '../../resolve/model.ts'
import { type Fault, fault } from '../fault.ts'
import type { Survey } from '../survey.ts'

/** Checks that each extension stands where the data can end, and that no value is an empty struct. */
export function* checkLayout(survey: Survey): Generator<Fault> {
  const { abi, contract } = survey
  const openEnded: ReadonlySet<Type | undefined> = leadingTo(contract.types, lastParts, endsInExtension)
  const lastPlain = abi.structs.map(({ fields }) => fields.findLastIndex(({ type }) => !type.endsWith('$')))

  for (const { site, spelling, name, suffixes } of survey.uses) {
    const type = survey.typeOf(name)
    const [section, index, key, at] = site
    const position = key === 'fields' ? (at as number) : -1
    const isBeforePlain = section === 'structs' && position < lastPlain[index]!
    const shown = quote(spelling)

    if (isBeforePlain && suffixes.at(-1) === '$') {
      yield fault('misplaced-extension', site, `a plain field follows the extension ${shown}`)
    } else if (openEnded.has(type)) {
      if (suffixes.some((suffix) => suffix !== '?' && suffix !== '$')) {
        yield fault('misplaced-extension', site, `the items of ${shown} end in an extension`)
      } else if (isBeforePlain) {
        yield fault('misplaced-extension', site, `${shown} ends in an extension, and a plain field follows`)
      } else if (key === 'fields' && position < abi.structs[index]!.fields.length - 1) {
        yield fault('inner-extension', site, `${shown} ends in an extension, and another follows`)
      }
    }

    // Leap 5.0.3, abi_serializer.cpp: `_binary_to_variant` fails on a struct that gives no field. An empty base is
    // fine, so the fault is placed wherever the struct is used as a value.
    const target = type && unalias(type)
    const isValue = key !== 'base' && (section !== 'types' || suffixes.length > 0)
    if (isValue && target?.kind === 'struct' && target.fields.length === 0) {
      yield fault('empty-struct', site, `the struct ${quote(target.name)} has no fields`)
    }
  }
}

function lastParts(type: NamedType): Type[] {
  const parts = type.kind === 'struct' ? type.fields.slice(-1).map((field) => field.type) : partsOf(type)
  return parts.filter((part) => !hasArray(part))
}

function endsInExtension(type: NamedType): boolean {
  return type.kind === 'struct' && type.fields.at(-1)?.isExtension === true
}
