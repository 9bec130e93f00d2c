// Decides whether an authority is satisfied, and which accounts are privileged and so need none.
import { type Read, readName } from '@abi2ts/runtime/codec'
import type { Account, Blockchain } from '@proton/vert'
import { accountOf } from '../emulator/deployments.ts'
import type { PermissionLevel } from '../types.ts'
import type { Node } from './node.ts'
import { parametersOf } from './parameters.ts'

/** What is offered to satisfy an authority. */
export interface Proof {
  /** A level whose permission is empty stands for every permission of its actor. */
  permissions: readonly PermissionLevel[]
  keys: readonly string[]
  delaySeconds: number
}

export function permissionOf(
  blockchain: Blockchain,
  { actor, permission }: PermissionLevel,
): Account['permissions'][number] | undefined {
  return accountOf(blockchain, actor)?.permissions.find((entry) => String(entry.perm_name) === permission)
}

/**
 * A privileged account may call the privileged host functions, and is exempt from the rules for inline actions and RAM.
 */
export function isPrivileged({ blockchain, options, settings }: Node, name: string): boolean {
  // Forks of the emulator have a `privileged` flag on their accounts.
  const account: { name: unknown; privileged?: unknown } | undefined = accountOf(blockchain, name)
  return (
    settings.get(`privileged ${name}`) ??
    (name === 'eosio' || options.privileged.includes(name) || account?.privileged === true)
  )
}

/**
 * Whether the proof satisfies each of the levels, and has no key that none of them needs. Leap 5.0.3,
 * authorization_manager.cpp and authority_checker.hpp.
 */
export function authorizes(node: Node, proof: Proof, levels: readonly PermissionLevel[]): boolean {
  const { max_authority_depth, max_transaction_delay } = parametersOf(node)
  const delay = proof.delaySeconds >= max_transaction_delay ? Infinity : proof.delaySeconds
  const usedKeys: string[] = []

  /**
   * `known` holds the verdicts so far. A level that is still being weighed counts as unsatisfied, which ends a cycle.
   */
  function satisfies(level: PermissionLevel, known: Map<string, boolean>, depth: number): boolean {
    const verdict = known.get(textOf(level)) ?? known.get(textOf({ ...level, permission: '' }))
    if (verdict !== undefined) return verdict
    const authority = permissionOf(node.blockchain, level)?.required_auth
    if (!authority || depth >= max_authority_depth) return false
    known.set(textOf(level), false)

    // The order decides which keys count as needed. The heaviest factor comes first, and equal weights keep the order
    // of this list.
    const factors = [
      ...authority.waits.map(({ weight, wait_sec }) => ({ weight, holds: () => delay >= Number(wait_sec) })),
      ...authority.keys.map(({ weight, key }) => ({
        weight,
        holds: () => proof.keys.includes(String(key)) && usedKeys.push(String(key)) > 0,
      })),
      ...authority.accounts.map(({ weight, permission: { actor, permission } }) => ({
        weight,
        holds: () => satisfies({ actor: String(actor), permission: String(permission) }, known, depth + 1),
      })),
    ].sort((a, b) => Number(b.weight) - Number(a.weight))

    const usedBefore = usedKeys.length
    let total = 0
    for (const { weight, holds } of factors) {
      if (holds()) total += Number(weight)
      if (total < Number(authority.threshold)) continue
      known.set(textOf(level), true)
      return true
    }
    usedKeys.length = usedBefore
    return false
  }

  const given = proof.permissions.map((level) => [textOf(level), true] as const)
  return (
    levels.every((level) => satisfies(level, new Map(given), 0)) &&
    proof.keys.every((key) => usedKeys.includes(key))
  )
}

export const readLevel: Read<PermissionLevel> = (reader, key) => ({
  actor: readName(reader, key),
  permission: readName(reader, key),
})

export function textOf({ actor, permission }: PermissionLevel): string {
  return `${actor}@${permission}`
}
