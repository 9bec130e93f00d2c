import type { Entry, Type } from '../resolve/model.ts'
import { emitActionParams } from './action-params.ts'
import { emitBuilders } from './builders.ts'
import { RUNTIME } from './codecs/calls.ts'
import { emitClient } from './codecs/client.ts'
import { emitCodecFunctions, emitCodecs } from './codecs/codecs.ts'
import { emitEvents } from './codecs/events.ts'
import { emitLayout } from './codecs/layout.ts'
import { emitSchemas } from './codecs/schemas.ts'
import { declaredTables } from './codecs/table-settings.ts'
import { emitVerify } from './codecs/verify.ts'
import type { Context } from './context.ts'
import { Copies } from './copies.ts'
import { emitMaps } from './maps.ts'
import { emitNamedTypes } from './named-types.ts'

/** Adds the parts of a module in reading order: the public surface, the types, then the private functions. */
export function emitContract(context: Context): void {
  const { contract, module, codecs, client, schemas } = context
  const { actions, tables, results, types } = contract
  const typesOf = (entries: readonly Entry[]): Type[] => entries.map((entry) => entry.type)
  // This throws if the config declares a table that the ABI lacks, which is a mistake even without a client.
  declaredTables(context)
  const copies = new Copies(context)

  if (codecs) module.addNamespaceImport(module.local(RUNTIME), 'abi2ts/runtime')
  emitMaps(context)
  // Every type of the ABI has a codec, whether or not an action or a table uses it.
  emitNamedTypes(context, 'input', codecs ? types : typesOf(actions))
  emitNamedTypes(context, 'json', typesOf([...tables, ...results]))
  if (codecs) emitNamedTypes(context, 'decoded', types)
  emitBuilders(context, copies)
  if (codecs) emitCodecs(context)
  if (codecs) emitEvents(context)
  if (client) emitClient(context)
  if (client) emitVerify(context)
  if (client || schemas) emitLayout(context)
  if (schemas) emitSchemas(context)
  emitActionParams(context, copies)
  copies.emitFunctions()
  module.addHelpers()
  if (codecs) emitCodecFunctions(context)
}
