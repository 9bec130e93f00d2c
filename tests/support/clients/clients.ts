import { Serialize as ProtonSerialize } from '@proton/js'
import { ABI, Serializer, Transaction } from '@wharfkit/antelope'
import { Numeric, Serialize } from 'eosjs'

const hex = (bytes) => Buffer.from(bytes).toString('hex')

/** The ABI as a node would serve it, which is what clients expect. */
export function served(abi) {
  const structs = (abi.structs ?? []).map((struct) => ({ base: '', fields: [], ...struct }))
  return { types: [], actions: [], tables: [], variants: [], ...abi, structs, version: 'eosio::abi/1.2' }
}

function eosjsFamily(library) {
  return (abi) => {
    let types = new Map()
    try {
      types = library.getTypesFromAbi(library.createInitialTypes(), served(abi))
    } catch (error) {
      // These clients load no ABI that has `T[N]` or a type that they do not know.
      if (/Unknown type/i.test(error.message)) return undefined
      throw error
    }
    return {
      handles: (seen) => !seen.has('ambiguous'),
      pack(type, value) {
        const buffer = new library.SerialBuffer()
        library.getType(types, type).serialize(buffer, value)
        return hex(buffer.asUint8Array())
      },
      unpack(type, data) {
        const buffer = new library.SerialBuffer({ array: Buffer.from(data, 'hex') })
        return library.getType(types, type).deserialize(buffer)
      },
    }
  }
}

export const eosjs = eosjsFamily(Serialize)

const WHARFKIT_GAPS = /^(aliased base|ambiguous|omitted wrapped extension|uint256)$/

function wharfkit(abi) {
  const parsed = ABI.from(served(abi))
  const defined = new Set([
    ...parsed.types.map((alias) => alias.new_type_name),
    ...parsed.structs.map((s) => s.name),
  ])
  const isGap = (type) =>
    (WHARFKIT_GAPS.test(type) && !defined.has(type)) ||
    (/^(account|permission|action|table)_name$/.test(type) && !defined.has(type))
  return {
    handles: (seen) => ![...seen].some(isGap),
    pack: (type, object) => Serializer.encode({ abi: parsed, type, object }).hexString,
  }
}

/** Each loads an ABI, or returns `undefined` when it is known not to. */
export const CLIENTS = { eosjs, '@proton/js': eosjsFamily(ProtonSerialize), '@wharfkit/antelope': wharfkit }

/** An eosjs-style `Api` that knows one ABI and has no node. */
export function offlineApi(Api, abi) {
  const abiProvider = { getRawAbi: async (accountName) => ({ accountName, abi: packAbi(abi) }) }
  return new Api({ rpc: {}, abiProvider })
}

export function packAbi(abi) {
  return Serializer.encode({ object: ABI.from(served(abi)) }).array
}

export function unpackTransaction(data) {
  return Serializer.objectify(Serializer.decode({ data, type: Transaction }))
}

/** A key or signature as eosjs spells it. */
export function keyText(method, type, payload) {
  return Numeric[method]({ type, data: Buffer.from(payload, 'hex') })
}
