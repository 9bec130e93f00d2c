import type { Builtin } from '../builtins.ts'
import { stem, typeName } from '../names.ts'
import { leadingTo, reachableFrom } from '../resolve/graph.ts'
import {
  distinctMembers,
  leafOf,
  type NamedType,
  type Struct,
  type Type,
  unalias,
  type Variant,
} from '../resolve/model.ts'
import type { Context } from './context.ts'
import { dataPartsOf } from './data-parts.ts'
import { stringLiteral } from './escape.ts'
import { keepOwnKeys } from './own-keys.ts'
import {
  arrow,
  binary,
  type Case,
  type Code,
  call,
  conditional,
  index,
  inlineObject,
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

/** Whether the value is a float, or a float that may be absent. Its container answers for it. */
function isFloat(type: Type): boolean {
  let inner = unalias(type)
  // An alias may be an optional of itself.
  for (
    const seen = new Set<Type>();
    inner.kind === 'optional' && !seen.has(inner);
    inner = unalias(inner.value)
  ) {
    seen.add(inner)
  }
  return inner.kind === 'builtin' && inner.forWallet === 'keepFloats'
}

function conversionOf(type: Type): Builtin['forWallet'] {
  const leaf = leafOf(type)
  return leaf.kind === 'builtin' ? leaf.forWallet : undefined
}

/**
 * Emits the functions that copy action data into spellings that survive JSON and every client: text for a
 * bigint, hex for bytes, and so on. Types that hold no such value need none, and pass through untouched.
 */
export class WalletValues {
  readonly #context: Context
  readonly #needed: Set<NamedType>
  /** Aliases and variants whose function must be told the field's name, for its errors. */
  readonly #named: Set<NamedType>
  /** The functions that something calls, which are the ones to emit. */
  readonly #called = new Set<NamedType>()

  constructor(context: Context) {
    const parts = (type: NamedType): Type[] => dataPartsOf(type, context.compat)
    const roots = context.contract.actions.map((action) => action.type)
    const types = [...reachableFrom(roots, parts)]
    const ownParts = (type: NamedType): Type[] => (type.kind === 'struct' ? [] : parts(type))
    this.#context = context
    this.#needed = leadingTo(types, parts, (type) => parts(type).some(conversionOf))
    this.#named = leadingTo(types, ownParts, (type) =>
      ownParts(type).some((part) => conversionOf(part) === 'exactInteger'),
    )
  }

  /** The converted form of `value`, or `undefined` when it needs no change. `field` names it in errors. */
  expression(type: Type, value: Code, field: Code): Code | undefined {
    const { module, compat } = this.#context
    const { helpers } = module
    if (isFloat(type)) return undefined
    switch (type.kind) {
      case 'unknown':
        return undefined
      case 'builtin': {
        if (!type.forWallet) return undefined
        const text = call(
          helpers.use(type.forWallet),
          value,
          ...(type.forWallet === 'exactInteger' ? [field] : []),
        )
        return compat ? module.cast(text, 'never') : text
      }
      case 'optional': {
        const present = this.expression(type.value, value, field)
        if (!present || type.value.kind === 'optional' || unalias(type.value).kind === 'builtin')
          return present
        return conditional(binary(value, '==', 'null'), value, present)
      }
      case 'array': {
        if (isFloat(type.item)) return call(helpers.use('keepFloats'), list([spread(value)]))
        const item = this.expression(type.item, 'item', field)
        return item && call(member(value, 'map'), arrow(['item'], item))
      }
      default:
        if (!this.#needed.has(type)) return undefined
        if (type.kind === 'alias' && type.target.kind === 'builtin')
          return this.expression(type.target, value, field)
        this.#called.add(type)
        return call(this.#functionName(type), value, ...(this.#named.has(type) ? [field] : []))
    }
  }

  emitFunctions(): void {
    for (const type of this.#called) {
      const input = typeName(type.name, 'input')
      this.#context.module.addFunction({
        name: this.#functionName(type),
        parameters: [
          { name: 'value', type: input },
          ...(this.#named.has(type) ? [{ name: 'field', type: 'string' }] : []),
        ],
        returnType: input,
        body: this.#body(type),
      })
    }
  }

  #functionName(type: NamedType): string {
    return this.#context.module.local(`convert${stem(type.name)}`)
  }

  #body(type: NamedType): Code[] {
    if (type.kind === 'struct') return this.#structBody(type)
    if (type.kind === 'variant') return [this.#variantBody(type)]
    return [returns(this.expression(type.shortcut, 'value', 'field')!)]
  }

  #structBody(struct: Struct): Code[] {
    const changes = struct.fields.flatMap(({ name, type, isExtension }) => {
      const value = member('value', name)
      const converted = this.expression(type, value, stringLiteral(`${struct.name}.${name}`))
      if (!converted) return []
      const change = property([name, converted])
      if (!isExtension) return [change]
      // An absent extension must get no key.
      const isPresent = binary(value, '!==', 'undefined')
      return [spread(parenthesized(binary(isPresent, '&&', inlineObject([change]))))]
    })
    const copy = object([spread('value'), ...changes])
    const floats = struct.fields.filter(({ type }) => isFloat(type)).map(({ name }) => name)
    const result =
      floats.length > 0
        ? call(this.#context.module.helpers.use('keepFloats'), copy, stringList(floats))
        : copy
    return [...keepOwnKeys(struct), returns(result)]
  }

  #variantBody(variant: Variant): Code {
    const cases = distinctMembers(variant).flatMap(({ type, spelling }): Case[] => {
      const tag = stringLiteral(spelling)
      const value = index('value', '1')
      const converted = this.expression(type, value, 'field')
      const pair = isFloat(type)
        ? call(this.#context.module.helpers.use('keepFloats'), list([tag, value]))
        : converted && list([tag, converted])
      return pair ? [{ label: tag, body: [returns(pair)] }] : []
    })
    return switchOn(index('value', '0'), cases, returns('value'))
  }
}
