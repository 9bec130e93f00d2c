import type { Builtin } from '../builtins.ts'
import { stem, typeName } from '../names.ts'
import {
  type Action,
  distinctMembers,
  type Field,
  isNullable,
  type NamedType,
  type Struct,
  type Type,
  type Variant,
} from '../resolve/model.ts'
import type { Context } from './context.ts'
import { type CopyNeeds, copyNeeds, lastFields } from './copy-needs.ts'
import { stringLiteral } from './escape.ts'
import { hasInheritedKey, isInheritedKey, keepOwnKeys } from './own-keys.ts'
import {
  arrow,
  binary,
  type Case,
  type Code,
  call,
  conditional,
  constant,
  index,
  list,
  member,
  object,
  parenthesized,
  property,
  returns,
  spread,
  stringList,
  switchOn,
} from './syntax.ts'

/**
 * To prepare data is to put it into the form that every client packs correctly: `null` for an absent optional, no key
 * for an absent extension. To convert it is also to spell its values so that they survive JSON and every wallet: text
 * for a bigint, hex for bytes, and so on.
 */
export type Purpose = 'prepare' | 'convert'

/** What the code that copies a value must know about the value's position in the action's data. */
interface Place {
  purpose: Purpose
  /** Whether the value ends the data. */
  isLast: Code
  /** What an error calls the value, such as `transfer.quantity`. */
  field: Code
}

/** Emits the functions that copy action data, in one pass. Types that need no change have none. */
export class Copies {
  readonly #context: Context
  readonly #needs: CopyNeeds
  /** The functions that emitted code calls, by name. Only these are emitted. */
  readonly #called = new Map<string, { type: NamedType; purpose: Purpose }>()

  constructor(context: Context) {
    this.#context = context
    this.#needs = copyNeeds(context)
  }

  /** The copy of an action's `data`, or `undefined` when it needs no change. */
  of({ name, type }: Action, data: Code, purpose: Purpose): Code | undefined {
    return this.#copy(type, data, { purpose, isLast: 'true', field: stringLiteral(name) })
  }

  emitFunctions(): void {
    for (const [name, { type, purpose }] of this.#called) {
      const input = typeName(type.name, 'input')
      this.#context.module.addFunction({
        name,
        parameters: [{ name: 'value', type: input }, ...this.#parameters(type, purpose)],
        returnType: input,
        body: this.#body(type, { purpose, isLast: 'isLast', field: 'field' }),
      })
    }
  }

  /** The parameters that a type's function takes after `value`. */
  #parameters(type: NamedType, purpose: Purpose): { name: keyof Place; type: string }[] {
    const { openEnded, named } = this.#needs
    return [
      ...(openEnded.has(type) ? [{ name: 'isLast', type: 'boolean' } as const] : []),
      ...(purpose === 'convert' && named.has(type) ? [{ name: 'field', type: 'string' } as const] : []),
    ]
  }

  #copy(type: Type, value: Code, place: Place): Code | undefined {
    const { module, compat } = this.#context
    switch (type.kind) {
      case 'unknown':
        return undefined
      case 'builtin':
        return place.purpose === 'convert' ? this.#converted(type, value, place) : undefined
      case 'optional':
        if (type.value.kind === 'optional') return this.#copy(type.value, value, place)
        return this.#orElse(
          type.value,
          value,
          place,
          compat ? parenthesized(module.cast('null', 'never')) : 'null',
        )
      case 'array': {
        const item = this.#copy(type.item, 'item', { ...place, isLast: 'false' })
        const items = item && call(member(value, 'map'), arrow(['item'], item))
        return this.#isKept(type.item, place) ? this.#keepFloats(items ?? list([spread(value)])) : items
      }
      default:
        if (type.kind === 'alias' && type.target.kind === 'builtin')
          return this.#copy(type.target, value, place)
        return this.#call(type, value, place)
    }
  }

  #converted({ forWallet }: Builtin, value: Code, { field }: Place): Code | undefined {
    if (!forWallet || forWallet === 'keepFloats') return undefined
    const { module, compat } = this.#context
    if (compat && forWallet === 'bytesAsHex') return call(module.helper('keepBytes'), value)
    const text = call(module.helper(forWallet), value, ...(forWallet === 'exactInteger' ? [field] : []))
    return compat ? module.cast(text, 'never') : text
  }

  #call(type: NamedType, value: Code, place: Place): Code | undefined {
    const { prepared, converted, isFloat } = this.#needs
    const purpose = converted.has(type) && !isFloat(type) ? place.purpose : 'prepare'
    if (purpose === 'prepare' && !prepared.has(type)) return undefined
    const name = this.#context.module.local(purpose + stem(type.name))
    this.#called.set(name, { type, purpose })
    return call(name, value, ...this.#parameters(type, purpose).map((parameter) => place[parameter.name]))
  }

  #orElse(type: Type, value: Code, place: Place, absent: Code): Code {
    const present = this.#copy(type, value, place)
    return present ? conditional(binary(value, '==', 'null'), absent, present) : binary(value, '??', absent)
  }

  #isKept(type: Type, { purpose }: Place): boolean {
    return purpose === 'convert' && this.#needs.isFloat(type)
  }

  #keepFloats(...args: Code[]): Code {
    return call(this.#context.module.helper('keepFloats'), ...args)
  }

  #body(type: NamedType, place: Place): Code[] {
    if (type.kind === 'struct') return this.#structBody(type, place)
    if (type.kind === 'variant') return [this.#variantBody(type, place)]
    return [returns(this.#copy(type.shortcut, 'value', place)!)]
  }

  #structBody(struct: Struct, place: Place): Code[] {
    const { module } = this.#context
    const { fields } = struct
    const firstLast = fields.length - lastFields(struct).length
    const copies = fields.map((field, position) => {
      const next = fields[position + 1]
      const isLast = position < firstLast ? 'false' : next ? binary('isLast', '&&', isAbsent(next)) : 'isLast'
      return this.#field(field, { ...place, isLast, field: stringLiteral(`${struct.name}.${field.name}`) })
    })
    const changes = fields.flatMap(({ name }, i) => (copies[i] ? [property([name, copies[i]])] : []))
    const withFields = (wanted: Field[]): Code =>
      wanted.length > 0 ? call(module.helper('withFields'), 'value', namesOf(wanted)) : 'value'

    const isBare = hasInheritedKey(struct)
    const steps = isBare
      ? keepOwnKeys(struct, [withFields(fields.filter(({ name }) => !isInheritedKey(name)))])
      : []
    let copy = object([
      spread(isBare ? 'value' : withFields(fields.filter((_, i) => !copies[i]))),
      ...changes,
    ])
    const firstExtension = fields.findIndex((field) => field.isExtension)
    if (firstExtension !== -1) {
      steps.push(constant('copy', copy))
      const tail = namesOf(fields.slice(firstExtension))
      copy = call(module.helper('dropExtensions'), 'copy', stringLiteral(struct.name), tail, 'isLast')
    }
    const floats = fields.filter(({ type }) => this.#isKept(type, place))
    return [...steps, returns(floats.length > 0 ? this.#keepFloats(copy, namesOf(floats)) : copy)]
  }

  #field(field: Field, place: Place): Code | undefined {
    const { name, type, isExtension } = field
    const value = member('value', name)
    if (!isExtension) return this.#copy(type, value, place)
    if (!isNullable(type)) return this.#orElse(type, value, place, 'undefined')
    // An optional extension whose value needs no change is left to the spread. But if its name is one that objects
    // inherit, such as `constructor`, the copy needs it as a key of its own.
    if (type.kind === 'optional' && !this.#copy(type.value, value, place)) {
      return isInheritedKey(name) ? value : undefined
    }
    return conditional(isAbsent(field), 'undefined', this.#copy(type, value, place)!)
  }

  #variantBody(variant: Variant, place: Place): Code {
    const cases = distinctMembers(variant).flatMap(({ type, spelling }): Case[] => {
      const tag = stringLiteral(spelling)
      const value = index('value', '1')
      const copy = this.#copy(type, value, place)
      const pair = list([tag, copy ?? value])
      if (this.#isKept(type, place)) return [{ label: tag, body: [returns(this.#keepFloats(pair))] }]
      return copy ? [{ label: tag, body: [returns(pair)] }] : []
    })
    return switchOn(index('value', '0'), cases, returns('value'))
  }
}

function namesOf(fields: readonly Field[]): Code {
  return stringList(fields.map(({ name }) => name))
}

/**
 * The test of whether a binary extension is left out. `null` counts as left out, because WharfKit decodes an absent
 * extension so. The exception is an optional extension, `T?$`, for which `null` is a value.
 */
function isAbsent({ name, type }: Field): Code {
  const value = member('value', name)
  return isNullable(type) ? binary(value, '===', 'undefined') : binary(value, '==', 'null')
}
