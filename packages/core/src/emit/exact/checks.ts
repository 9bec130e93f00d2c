import { isName } from '@abi2ts/runtime/codec'
import { type Action, unalias } from '../../resolve/model.ts'
import { functionOf, runtime } from '../codecs/calls.ts'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { objectType, type TypeParameter } from '../module.ts'
import {
  arrow,
  block,
  type Code,
  call,
  constant,
  generic,
  inlineObject,
  property,
  pureCall,
  returns,
  sequence,
  spread,
} from '../syntax.ts'
import { typeExpression } from '../type-expression.ts'
import { Rules } from './rules.ts'

/** What `exact` changes in the builders. */
export class ExactChecks {
  readonly #context: Context
  readonly #rules: Rules

  constructor(context: Context) {
    this.#context = context
    this.#rules = new Rules(context)
  }

  emitDeclarations(): void {
    this.#rules.emit()
  }

  /** The type of an action's builder. It is `undefined` for a variant with no members, which has no values to check. */
  builderType({ type }: Action, result: Code): Code | undefined {
    const { module } = this.#context
    const target = unalias(type)
    if (target.kind === 'variant' && target.members.length === 0) return undefined
    const input = typeExpression(type, 'input')
    return generic(
      runtime(module, 'Builder'),
      input,
      result,
      this.#rules.typeOf(type),
      module.exported('Rules'),
    )
  }

  /** Emits a private type that holds, by action name, all that its builder takes as data. Returns the type's name. */
  emitGivenData(): string {
    const { contract, module } = this.#context
    const name = module.local('GivenData')
    const signatures = contract.actions.map(({ name, type }) => ({
      name,
      type: generic(
        runtime(module, 'ExactData'),
        typeExpression(type, 'input'),
        this.#rules.typeOf(type),
        module.exported('Rules'),
      ),
    }))
    const doc = "Each action's data, with a wallet's values and numbers as text allowed."
    module.addType({ name, doc, isExported: false, type: objectType(signatures) })
    return name
  }

  authorizationType(): Code {
    return sequence('readonly ', runtime(this.#context.module, 'AuthorizationInput'), '[]')
  }

  /** An action's builder. `copy` is the expression that converts `action.data` for wallets, if the data needs that. */
  builder({ name, type }: Action, copy: Code | undefined): Code {
    const { module } = this.#context
    // The parameters are annotated. Otherwise they would get the costly types that check literals, and slow `tsc` down.
    const parameters =
      module.target === 'js'
        ? ['authorization', 'data']
        : ['authorization: Authorization[]', sequence('data: ', typeExpression(type, 'input'))]
    const checked = call(
      runtime(module, 'exactAction'),
      inlineObject(['account', property(['name', stringLiteral(name)]), 'authorization', 'data']),
      functionOf(module, 'write', type),
      this.#rules.valueFor(type),
      this.#rules.name,
    )
    const steps = copy
      ? [constant('action', checked), returns(inlineObject([spread('action'), property(['data', copy])]))]
      : [returns(checked)]
    return arrow(parameters, block(steps))
  }

  /** The second type parameter of `N_at`, which `ExactAccount` explains. */
  libraryParameter(): TypeParameter {
    return { name: 'Library', constraint: 'object', default: runtime(this.#context.module, 'LibraryName') }
  }

  accountType(): Code {
    return generic(runtime(this.#context.module, 'ExactAccount'), 'Account', 'Library')
  }

  /** The value of `N`. */
  ownBuilders(): Code {
    const { module, account } = this.#context
    const literal = stringLiteral(account)
    // The type argument is written out, because to infer it the compiler would compare the type of every builder.
    const at = module.target === 'js' ? module.exported('at') : generic(module.exported('at'), literal)
    // The account may come from a file's name, and be no valid name. The module must still compile, for `N_at` to be used.
    return pureCall(at, isName(account) ? literal : module.cast(literal, 'never'))
  }
}
