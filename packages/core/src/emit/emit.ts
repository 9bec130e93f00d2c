import type { Entry, Type } from '../resolve/model.ts'
import { emitActionParams } from './action-params.ts'
import { emitBuilders } from './builders.ts'
import type { Context } from './context.ts'
import { emitMaps } from './maps.ts'
import { emitNamedTypes } from './named-types.ts'
import { Preparer } from './prepare.ts'

/** Adds the parts of a module in reading order: the public surface, the types, then the private functions. */
export function emitContract(context: Context): void {
  const { actions, tables, results } = context.contract
  const typesOf = (entries: readonly Entry[]): Type[] => entries.map((entry) => entry.type)
  const preparer = new Preparer(context)

  emitMaps(context)
  emitNamedTypes(context, 'input', typesOf(actions))
  emitNamedTypes(context, 'json', typesOf([...tables, ...results]))
  emitBuilders(context, preparer)
  emitActionParams(context, preparer)
  preparer.emitFunctions()
}
