import { permissionOf } from '../node/authority.ts'
import { NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { listParam, nameParam, type Params } from './params.ts'

/**
 * The emulator's accounts have no keys, so every key that the wallet offers is returned, provided that each permission
 * exists.
 */
export function getRequiredKeys({ blockchain }: Node, params: Params): object {
  const levels = listParam(Object(params.transaction), 'actions').flatMap((action) =>
    listParam(Object(action), 'authorization'),
  )
  for (const given of levels) {
    const level = {
      actor: nameParam(Object(given), 'actor'),
      permission: nameParam(Object(given), 'permission'),
    }
    if (permissionOf(blockchain, level)) continue
    throw new NodeFault(
      'unsatisfied_authorization',
      `transaction declares authority '${JSON.stringify(level)}', but does not have signatures for it.`,
    )
  }
  return { required_keys: listParam(params, 'available_keys') }
}
