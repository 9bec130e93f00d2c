import { quote } from '@abi2ts/text'
import { BUILTINS } from '../../builtins.ts'
import { siteOf } from '../../resolve/declare.ts'
import { unalias } from '../../resolve/model.ts'
import { nameOnNodes } from '../../resolve/on-nodes.ts'
import type { Definition } from '../../resolve/registry.ts'
import type { Site } from '../../resolve/reporter.ts'
import { type Fault, fault } from '../fault.ts'
import type { Survey } from '../survey.ts'
import { isCommonBuiltin } from './expressions.ts'

/** Checks that each type name means one thing, and the same to every reader. */
export function* checkNames(survey: Survey): Generator<Fault> {
  for (const name of survey.registry.names()) {
    const definitions = survey.registry.definitions(name)
    // @wharfkit/antelope 1.2.0, serializer/builtins.ts: types are kept in a plain object, so a name such as
    // `constructor` finds the inherited member in place of the type.
    if (name in Object.prototype) {
      yield fault(
        'reserved-name',
        nameSite(definitions[0]!),
        `every JavaScript object has a ${quote(name)}`,
        { eosjs: true },
      )
    }
    if (definitions.length === 1 && !BUILTINS.has(name)) continue

    const firsts = new Map<Definition['kind'], { definition: Definition; text: string }>()
    for (const definition of definitions) {
      const first = firsts.get(definition.kind)
      const text = JSON.stringify(definition.entry)
      if (first) yield duplicate(nameSite(definition), name, first.text === text)
      else firsts.set(definition.kind, { definition, text })
    }
    const rivals = [...firsts.values()].map(({ definition }) => definition)
    if (rivals.length > 1 || (BUILTINS.has(name) && !isPlainExtendedAsset(rivals[0]!, survey))) {
      yield clash(name, rivals)
    }
  }
}

export function duplicate(site: Fault['site'], name: string, isSame: boolean): Fault {
  const cause = `${quote(name)} is defined twice${isSame ? '' : ', in different ways'}`
  return fault('duplicate', site, cause, { eosjs: isSame, wharfkit: isSame })
}

function nameSite(definition: Definition): Site {
  return siteOf(definition, definition.kind === 'alias' ? 'new_type_name' : 'name')
}

function clash(name: string, rivals: readonly Definition[]): Fault {
  const has = (kind: Definition['kind']): boolean => rivals.some((rival) => rival.kind === kind)
  const isBuiltin = BUILTINS.has(name)
  const meanings = [
    ...(isBuiltin ? ['a builtin'] : []),
    ...rivals.map(({ kind }) => (kind === 'alias' ? 'an alias' : `a ${kind}`)),
  ]
  // WharfKit writes `bool` and `string` without a look at the ABI, and does not know `bitset`.
  const wharfkit = name !== 'bitset' && (has('alias') || name === 'bool' || name === 'string')
  return fault('name-clash', nameSite(rivals.at(-1)!), `${quote(name)} is ${meanings.join(' and ')}`, {
    nodes: !has('alias') || !(has('struct') || isCommonBuiltin(name)) || nameOnNodes(name, false) !== name,
    eosjs: !isBuiltin && !has('alias'),
    wharfkit,
  })
}

/**
 * Whether this is the struct `extended_asset` with the builtin's own fields, as older ABIs define it. That does no
 * harm.
 */
function isPlainExtendedAsset(definition: Definition, survey: Survey): boolean {
  if (definition.kind !== 'struct' || definition.name !== 'extended_asset' || definition.entry.base)
    return false
  const layout = definition.entry.fields.map(({ name, type: spelling }) => {
    const type = survey.typeOf(spelling)
    const target = type && unalias(type)
    return [name, target?.kind === 'builtin' ? target.name : spelling]
  })
  return JSON.stringify(layout) === '[["quantity","asset"],["contract","name"]]'
}
