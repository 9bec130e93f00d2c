import { unalias } from '../resolve/model.ts'
import type { Context } from './context.ts'
import type { Copies } from './copies.ts'
import { stringLiteral } from './escape.ts'
import {
  binary,
  type Case,
  type Code,
  call,
  conditional,
  constant,
  index,
  list,
  parenthesized,
  returns,
  stringList,
  switchOn,
} from './syntax.ts'
import { typeExpression } from './type-expression.ts'

/** What `@rockerone/abi2ts` 0.2 declares as the result. */
const COMPAT_RESULT = '(object | number | string | number[] | string[])[]'

/** Emits `N_actionParams`. */
export function emitActionParams({ contract, module, compat }: Context, copies: Copies): void {
  const result = (values: Code): Code => returns(compat ? module.cast(values, 'never') : values)

  const cases = contract.actions.map((action): Case => {
    const { name, type } = action
    const label = stringLiteral(name)
    const target = unalias(type)
    const valuesOf = (data: Code): Code =>
      target.kind === 'struct'
        ? call(module.helper('valuesInOrder'), data, stringList(target.fields.map((field) => field.name)))
        : list([data])
    const prepared = copies.of(action, 'value', 'prepare')
    if (!prepared) return { label, body: [result(valuesOf('data'))] }
    // The cast goes into a constant, because a test such as `value == null` narrows a constant but not a cast.
    const value = constant('value', module.cast('data', typeExpression(type, 'input', compat)))
    return { label, body: [value, result(valuesOf(prepared))], isScoped: true }
  })
  const isObject = binary(binary('typeof data', '===', '"object"'), '&&', binary('data', '!==', 'null'))
  // Before 4.8, TypeScript does not narrow a generic value by this test, hence the cast.
  const asGiven = conditional(isObject, call('Object.values', module.cast('data', 'object')), list(['data']))

  module.addFunction({
    name: module.exported('actionParams'),
    doc: "An action's values as an array: in ABI field order if `action` is named, else in key order.",
    isExported: true,
    typeParameters: [{ name: 'A', constraint: 'ActionName' }],
    parameters: [
      { name: 'data', type: index(module.exported('Actions'), 'A') },
      { name: 'action', type: 'A', hasQuestionToken: true },
    ],
    returnType: compat ? COMPAT_RESULT : 'unknown[]',
    body: [switchOn('action', cases, result(compat ? parenthesized(asGiven) : asGiven))],
  })
}
