import {
  encode,
  type Read,
  readArray,
  readName,
  readPublicKey,
  readUint16,
  readUint32,
  readVaruint32,
  writeInt64,
} from '@abi2ts/runtime/codec'
import { accountOf } from '../emulator/deployments.ts'
import type { HostFunctions } from '../emulator/machine.ts'
import { isPrivileged } from '../node/authority.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue } from '../node/names.ts'
import type { Node } from '../node/node.ts'
import { type Producer, proposeSchedule } from '../node/producers.ts'
import type { RunContext } from '../node/run.ts'
import { unpack } from '../node/unpack.ts'

const READING = [
  'is_privileged',
  'get_resource_limits',
  'get_blockchain_parameters_packed',
  'get_parameters_packed',
  'get_wasm_parameters_packed',
  'is_feature_active',
  'activate_feature',
]

const WRITING = [
  'set_privileged',
  'set_resource_limits',
  'set_blockchain_parameters_packed',
  'set_parameters_packed',
  'set_wasm_parameters_packed',
  'set_proposed_producers',
  'set_proposed_producers_ex',
  'set_finalizers',
  'preactivate_feature',
]

const PRIVILEGED = new Set([...READING, ...WRITING])

/**
 * If this run may not call the host function of that name, returns one that fails in its place. The emulator lets any
 * contract call the privileged functions that it has.
 */
export function barredFunction({ run, isReadOnly }: RunContext, name: string): (() => never) | undefined {
  if (!PRIVILEGED.has(name)) return undefined
  if (!run.isPrivileged) {
    return () => {
      throw new NodeFault(
        'unaccessible_api',
        `${run.receiver} does not have permission to call this API: ${name} is for privileged accounts`,
      )
    }
  }
  if (!isReadOnly || !WRITING.includes(name)) return undefined
  return () => {
    throw new NodeFault('wasm_execution_error', `${name} not allowed in a readonly transaction`)
  }
}

/**
 * The reader of a producer for each format of a schedule. In format 0 a producer has one key, and in format 1 an
 * authority.
 */
const PRODUCER_FORMATS: Read<Producer>[] = [
  (reader, key) => ({
    name: readName(reader, key),
    threshold: 1,
    keys: [{ key: readPublicKey(reader, key), weight: 1 }],
  }),
  (reader, key) => {
    const name = readName(reader, key)
    if (readVaruint32(reader, key) !== 0) throw reader.error(key, 'unknown kind of authority')
    const threshold = readUint32(reader, key)
    const keys = readArray(reader, key, () => ({
      key: readPublicKey(reader, key),
      weight: readUint16(reader, key),
    }))
    return { name, threshold, keys }
  },
]

const UNLIMITED = -1n

/**
 * The host functions for privileges, resource limits and producers. The emulator lacks them, or has them do nothing.
 */
export function privilegedFunctions(node: Node): HostFunctions {
  const { blockchain, machine, settings } = node

  function existing(account: bigint): string {
    const name = nameOfValue(account)
    if (accountOf(blockchain, name)) return name
    throw new NodeFault(
      'action_validate_exception',
      `account '${name}' does not exist: in the emulator only createAccounts makes one, and eosio::newaccount does not`,
    )
  }

  function propose(format: bigint, pointer: number, size: number): bigint {
    const read = PRODUCER_FORMATS[Number(format)]
    if (!read) throw new NodeFault('wasm_execution_error', 'Producer schedule is in an unknown format!')
    const list = unpack(
      'producers',
      (reader, key) => readArray(reader, key, read),
      machine.bytes(pointer, size),
    )
    return BigInt(proposeSchedule(node, list))
  }

  return {
    is_privileged: (account: bigint) => isPrivileged(node, existing(account)),
    set_privileged: (account: bigint, flag: number) =>
      settings.set(`privileged ${existing(account)}`, flag !== 0),

    get_resource_limits(account: bigint, ...pointers: number[]) {
      const limits = settings.get(`resources ${existing(account)}`)
      for (const [i, pointer] of pointers.entries())
        machine.bytes(pointer, 8).set(encode('limit', writeInt64, limits?.[i] ?? UNLIMITED))
    },
    set_resource_limits(account: bigint, ...limits: [bigint, bigint, bigint]) {
      if (limits.some((limit) => limit < UNLIMITED))
        throw new NodeFault(
          'wasm_execution_error',
          'invalid value for a resource limit: expected [-1,INT64_MAX]',
        )
      settings.set(`resources ${existing(account)}`, limits)
    },

    set_proposed_producers: (pointer: number, size: number) => propose(0n, pointer, size),
    set_proposed_producers_ex: propose,

    // Leap 5.0.3, webassembly/privileged.cpp: these two have fixed answers. They have nothing to do with protocol
    // features.
    is_feature_active: () => false,
    activate_feature() {
      throw new NodeFault('unsupported_feature', 'Unsupported Hardfork Detected')
    },
  }
}
