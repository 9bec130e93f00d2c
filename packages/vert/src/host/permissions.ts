import { type Read, readArray, readPublicKey } from '@abi2ts/runtime/codec'
import type { HostFunctions } from '../emulator/machine.ts'
import { authorizes, type Proof, permissionOf, readLevel, textOf } from '../node/authority.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue } from '../node/names.ts'
import type { Node } from '../node/node.ts'
import { unpackTransaction } from '../node/transaction.ts'
import { unpack } from '../node/unpack.ts'

type Offer = [keys: number, keysSize: number, permissions: number, permissionsSize: number]

/** The two host functions with which `eosio.msig` checks approvals. The emulator throws for both. */
export function permissionFunctions(node: Node): HostFunctions {
  const { blockchain, machine } = node
  const list = <T>(name: string, read: Read<T>, pointer: number, size: number): T[] =>
    size ? unpack(name, (reader, key) => readArray(reader, key, read), machine.bytes(pointer, size)) : []
  const proofOf = ([keys, keysSize, permissions, permissionsSize]: Offer, delaySeconds: number): Proof => ({
    keys: list('keys', readPublicKey, keys, keysSize),
    permissions: list('permissions', readLevel, permissions, permissionsSize),
    delaySeconds,
  })

  return {
    check_transaction_authorization(pointer: number, size: number, ...offer: Offer) {
      const { actions, delay } = unpackTransaction(machine.bytes(pointer, size))
      const levels = actions.flatMap(({ authorization }) => authorization)
      const unknown = levels.find((level) => !permissionOf(blockchain, level))
      if (unknown)
        throw new NodeFault('permission_query_exception', `Failed to retrieve permission: ${textOf(unknown)}`)
      return authorizes(node, proofOf(offer, delay), levels)
    },
    check_permission_authorization(actor: bigint, permission: bigint, ...rest: [...Offer, bigint]) {
      const [keys, keysSize, permissions, permissionsSize, microseconds] = rest
      if (microseconds < 0n) throw new NodeFault('action_validate_exception', 'provided delay is too large')
      const proof = proofOf([keys, keysSize, permissions, permissionsSize], Number(microseconds / 1_000_000n))
      return authorizes(node, proof, [{ actor: nameOfValue(actor), permission: nameOfValue(permission) }])
    },
  }
}
