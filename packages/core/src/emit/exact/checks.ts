import { isName } from '@abi2ts/runtime/codec'
import { type Action, unalias } from '../../resolve/model.ts'
import { functionOf, runtime } from '../codecs/calls.ts'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import {
  type Code,
  call,
  generic,
  inlineObject,
  object,
  property,
  pureCall,
  sequence,
  statement,
} from '../syntax.ts'
import { typeExpression } from '../type-expression.ts'
import { emitRules, ruleOf } from './rules.ts'

/** What `exact` changes in the builders. */
export class ExactChecks {
  readonly #context: Context
  /** The name of the constant that holds `tokens`, if there are any. */
  readonly #tokens: string | undefined

  constructor(context: Context) {
    const { module, tokens = {} } = context
    this.#context = context
    this.#tokens = Object.keys(tokens).length > 0 ? module.local('exactTokens') : undefined
  }

  emitDeclarations(): void {
    const { module, tokens = {} } = this.#context
    emitRules(this.#context)
    if (!this.#tokens) return
    module.addConstant({
      name: this.#tokens,
      type: runtime(module, 'Tokens'),
      value: object(Object.entries(tokens).map(([code, decimals]) => property([code, String(decimals)]))),
    })
  }

  /** A variant with no members has no values to check, and keeps the plain type. */
  builderType({ type }: Action, result: Code): Code | undefined {
    const { module } = this.#context
    const target = unalias(type)
    if (target.kind === 'variant' && target.members.length === 0) return undefined
    const input = typeExpression(type, 'input')
    return generic(runtime(module, 'ExactBuilder'), input, result, ruleOf(type), module.exported('Rules'))
  }

  /** Left to infer them, the compiler would carry the checking types through the builder's body. */
  parameters({ type }: Action): Code[] {
    if (this.#context.module.target === 'js') return ['authorization', 'data']
    return ['authorization: Authorization[]', sequence('data: ', typeExpression(type, 'input'))]
  }

  accountType(): Code {
    return generic(runtime(this.#context.module, 'ExactAccount'), 'Account')
  }

  /** The value of `N`. */
  ownBuilders(): Code {
    const { module, account } = this.#context
    const literal = stringLiteral(account)
    // To infer the account from the constant's type, the compiler would compare every builder with itself.
    const at = module.target === 'js' ? module.exported('at') : generic(module.exported('at'), literal)
    // A module whose own account is no name must still compile, for the sake of `N_at`.
    return pureCall(at, isName(account) ? literal : module.cast(literal, 'never'))
  }

  /** The statement that checks a builder's arguments. */
  check({ name, type }: Action): Code {
    const { module } = this.#context
    const given = inlineObject(['account', property(['name', stringLiteral(name)]), 'authorization', 'data'])
    const rules = [functionOf(module, 'write', type), ...(this.#tokens ? [this.#tokens] : [])]
    return statement(call(runtime(module, 'checkAction'), given, ...rules))
  }
}
