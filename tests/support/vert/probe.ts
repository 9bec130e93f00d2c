// One call of a host function, from a contract that is built for it.
import { Action, Bytes, Name, PrivateKey, Serializer, Transaction } from '@wharfkit/antelope'
import { SIGNATURES, VALUE_TYPES } from '../../../packages/vert/src/code/signatures.ts'
import { by, bytesAt, contract, newChain } from './wat.ts'

/** A node deploys no code with initial data beyond the first 64 KiB, so the buffers begin low. */
const START = 1024
const READERS = { i: 'readInt32LE', I: 'readBigInt64LE', f: 'readFloatLE', F: 'readDoubleLE' }

export const hex = (text) => Buffer.from(text, 'hex')

/** Room for a result. */
export const room = (size) => Buffer.alloc(size)

/** A value of one of WharfKit's types, packed. */
export const packed = (object, type = undefined, abi = undefined) =>
  Buffer.from(Serializer.encode({ object, type, abi }).array)

export const [KEY, OTHER_KEY] = [1, 2].map((byte) =>
  String(new PrivateKey('K1', Bytes.from(Buffer.alloc(32, byte))).toPublic()),
)

export const action = (account, name, authorization, data = '') =>
  Action.from({ account, name, authorization, data })

/** Returns a packed transaction. */
export const transaction = (actions, more = {}) =>
  packed(Transaction.from({ expiration: 0, ref_block_num: 0, ref_block_prefix: 0, actions, ...more }))

function literal(value) {
  if (typeof value === 'string') return Name.from(value).value
  if (Object.is(value, -0)) return '-0'
  return String(value).replace('Infinity', 'inf').toLowerCase()
}

/** A contract whose action `run` makes one call, and the function that reads the reply. See `probing`. */
export function probeOf(name, ...args) {
  const [params, result] = SIGNATURES.get(name).split('>')
  const buffers = []
  let end = START + 8
  const operands = args.flatMap((arg) => {
    const bytes = Array.isArray(arg) ? arg[0] : arg
    if (!(bytes instanceof Uint8Array)) return [arg]
    const at = end
    buffers.push({ at, bytes })
    end += bytes.length
    return bytes === arg ? [at] : [at, bytes.length]
  })
  const constants = operands.map((value, i) => `(${VALUE_TYPES[params[i]]}.const ${literal(value)})`)
  const call = `(call $${name} ${constants.join(' ')})`
  const run = `${result ? `(${VALUE_TYPES[result]}.store (i32.const ${START}) ${call})` : call}
      (call $prints (i32.const 0)) (call $printhex (i32.const ${START}) (i32.const ${end - START}))`
  const fields = [bytesAt(0, '|'), ...buffers.map(({ at, bytes }) => bytesAt(at, bytes))].join(' ')
  const { abi, wasm } = contract({ run }, { fields, memory: '(memory 16)' })

  function read(reply) {
    const [printed, dump] = reply.processed.action_traces[0].console.split('|')
    const memory = hex(dump)
    const after = buffers.map(({ at, bytes }) => memory.subarray(at - START, at - START + bytes.length))
    return { result: result ? memory[READERS[result]]() : undefined, after, printed, reply }
  }
  return { abi, wasm, read }
}

/**
 * A chain with `call(name, ...args)`, which `account` makes. An argument is a number, a bigint, a name, bytes (passed
 * as a pointer) or `[bytes]` (a pointer and a size). It resolves to the `result`, what the bytes are `after`, what was
 * `printed`, and the `reply`.
 */
export function probing(account = 'probe', options = {}) {
  const chain = newChain(options)
  const deployed = chain.blockchain.createAccount({ name: account, enableInline: true })

  /** Deploys the contract for a call, and returns the action that makes it. */
  function prepare(name, ...args) {
    const { abi, wasm, read } = probeOf(name, ...args)
    deployed.setContract(abi, wasm)
    return { action: { account, name: 'run', authorization: by(account), data: '' }, read }
  }

  async function call(name, ...args) {
    const { action, read } = prepare(name, ...args)
    return read(await chain.transact([action]))
  }

  return { ...chain, prepare, call, resultOf: async (...args) => (await call(...args)).result }
}
