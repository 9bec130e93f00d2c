import { stem, typeName } from '../names.ts'
import { leadingTo, reachableFrom } from '../resolve/graph.ts'
import {
  distinctMembers,
  type Field,
  hasArray,
  isNullable,
  type NamedType,
  type Struct,
  type Type,
  type Variant,
} from '../resolve/model.ts'
import type { Context } from './context.ts'
import { dataPartsOf } from './data-parts.ts'
import { stringLiteral } from './escape.ts'
import { isInheritedKey, keepOwnKeys } from './own-keys.ts'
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
 * Emits the functions that put action data into the form every client packs correctly: `null` for an
 * absent optional, no key for an absent extension. Types with neither need none, and pass through untouched.
 */
export class Preparer {
  readonly #context: Context
  readonly #needed: Set<NamedType>
  /** Types whose function must be told whether the value ends the data. */
  readonly #openEnded: Set<NamedType>
  readonly #null: Code

  constructor(context: Context) {
    const { contract, module, compat } = context
    const parts = (type: NamedType): Type[] => dataPartsOf(type, compat)
    const roots = contract.actions.map((action) => action.type)
    const types = [...reachableFrom(roots, parts)]
    this.#context = context
    this.#needed = leadingTo(types, parts, (type) => hasExtension(type) || parts(type).some(hasOptional))
    this.#openEnded = leadingTo(
      types,
      (type) => (type.kind === 'struct' ? lastFields(type) : parts(type)).filter((part) => !hasArray(part)),
      hasExtension,
    )
    this.#null = compat ? parenthesized(module.cast('null', 'never')) : 'null'
  }

  /** The prepared form of `value`, or `undefined` when it needs no change. */
  expression(type: Type, value: Code, isLast: Code): Code | undefined {
    switch (type.kind) {
      case 'builtin':
      case 'unknown':
        return undefined
      case 'optional':
        if (type.value.kind === 'optional') return this.expression(type.value, value, isLast)
        return this.#orElse(type.value, value, isLast, this.#null)
      case 'array': {
        const item = this.expression(type.item, 'item', 'false')
        return item && call(member(value, 'map'), arrow(['item'], item))
      }
      default:
        if (!this.#needed.has(type)) return undefined
        return call(this.#functionName(type), value, ...(this.#openEnded.has(type) ? [isLast] : []))
    }
  }

  emitFunctions(): void {
    const { module } = this.#context
    for (const type of this.#needed) {
      const input = typeName(type.name, 'input')
      const isLast = this.#openEnded.has(type) ? [{ name: 'isLast', type: 'boolean' }] : []
      module.addFunction({
        name: this.#functionName(type),
        parameters: [{ name: 'value', type: input }, ...isLast],
        returnType: input,
        body: this.#body(type),
      })
    }
  }

  #functionName(type: NamedType): string {
    return this.#context.module.local(`prepare${stem(type.name)}`)
  }

  #orElse(type: Type, value: Code, isLast: Code, absent: Code): Code {
    const present = this.expression(type, value, isLast)
    return present ? conditional(binary(value, '==', 'null'), absent, present) : binary(value, '??', absent)
  }

  #body(type: NamedType): Code[] {
    if (type.kind === 'struct') return this.#structBody(type)
    if (type.kind === 'variant') return [this.#variantBody(type)]
    return [returns(this.expression(type.shortcut, 'value', 'isLast')!)]
  }

  #structBody(struct: Struct): Code[] {
    const { fields } = struct
    const firstLast = fields.length - lastFields(struct).length
    const changes = fields.flatMap((field, position) => {
      const next = fields[position + 1]
      const isLast = position < firstLast ? 'false' : next ? binary('isLast', '&&', isAbsent(next)) : 'isLast'
      const prepared = this.#field(field, isLast)
      return prepared ? [property([field.name, prepared])] : []
    })
    const copy = object([spread('value'), ...changes])
    const firstExtension = fields.findIndex((field) => field.isExtension)
    if (firstExtension === -1) return [...keepOwnKeys(struct), returns(copy)]
    const tail = stringList(fields.slice(firstExtension).map(({ name }) => name))
    const drop = this.#context.module.helpers.use('dropExtensions')
    return [
      ...keepOwnKeys(struct),
      constant('copy', copy),
      returns(call(drop, 'copy', stringLiteral(struct.name), tail, 'isLast')),
    ]
  }

  #field(field: Field, isLast: Code): Code | undefined {
    const value = member('value', field.name)
    if (!field.isExtension) return this.expression(field.type, value, isLast)
    if (!isNullable(field.type)) return this.#orElse(field.type, value, isLast, 'undefined')
    // A plain `T?$` is right as it is. An inherited name must still become a key of the copy.
    if (field.type.kind === 'optional' && !this.expression(field.type.value, value, isLast)) {
      return isInheritedKey(field.name) ? value : undefined
    }
    return conditional(isAbsent(field), 'undefined', this.expression(field.type, value, isLast)!)
  }

  #variantBody(variant: Variant): Code {
    const cases = distinctMembers(variant).flatMap(({ type, spelling }): Case[] => {
      const prepared = this.expression(type, index('value', '1'), 'isLast')
      const tag = stringLiteral(spelling)
      return prepared ? [{ label: tag, body: [returns(list([tag, prepared]))] }] : []
    })
    return switchOn(index('value', '0'), cases, returns('value'))
  }
}

/** `null` is a value of `T?$`. For any other extension it means absent, as WharfKit decodes it. */
function isAbsent({ name, type }: Field): Code {
  const value = member('value', name)
  return isNullable(type) ? binary(value, '===', 'undefined') : binary(value, '==', 'null')
}

function hasExtension(type: NamedType): boolean {
  return type.kind === 'struct' && type.fields.some((field) => field.isExtension)
}

function hasOptional(type: Type): boolean {
  return type.kind === 'optional' || (type.kind === 'array' && hasOptional(type.item))
}

/** The types of the fields that can end a struct's data: those followed by extensions alone. */
function lastFields({ fields }: Struct): Type[] {
  const lastPlain = fields.findLastIndex((field) => !field.isExtension)
  return fields.slice(Math.max(lastPlain, 0)).map((field) => field.type)
}
