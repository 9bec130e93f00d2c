// The wire form of actions and transactions.
import {
  encode,
  type Read,
  readArray,
  readBytes,
  readName,
  readUint8,
  readUint16,
  readUint32,
  readVaruint32,
  toHex,
  type Write,
  writeArray,
  writeBytes,
  writeName,
  writeUint32,
} from '@abi2ts/runtime/codec'
import { sha256 } from '@noble/hashes/sha2.js'
import type { PermissionLevel } from '../types.ts'
import { readLevel } from './authority.ts'
import { unpack } from './unpack.ts'

export interface Action {
  account: string
  name: string
  authorization: PermissionLevel[]
  data: Uint8Array
}

export interface Transaction {
  expiration: number
  refBlockNum: number
  refBlockPrefix: number
  delay: number
  contextFreeActions: Action[]
  actions: Action[]
  /** The number of its extensions. */
  extensions: number
  packed: Uint8Array
}

const writeLevel: Write<PermissionLevel> = (writer, { actor, permission }, key) => {
  writeName(writer, actor, key)
  writeName(writer, permission, key)
}

/** Writes all of an action but its data. */
export const writeActionHead: Write<Action> = (writer, { account, name, authorization }, key) => {
  writeName(writer, account, key)
  writeName(writer, name, key)
  writeArray(writer, authorization, key, writeLevel)
}

export const writeAction: Write<Action> = (writer, action, key) => {
  writeActionHead(writer, action, key)
  writeBytes(writer, action.data, key)
}

export const readAction: Read<Action> = (reader, key) => ({
  account: readName(reader, key),
  name: readName(reader, key),
  authorization: readArray(reader, key, readLevel),
  data: readBytes(reader, key),
})

export function idOf({ packed }: Transaction): string {
  return toHex(sha256(packed))
}

/** `serial` is written in place of the reference block's prefix, so that the same actions get another id each time. */
export function newTransaction(actions: Action[], serial: number): Transaction {
  const write: Write<Action[]> = (writer, value, key) => {
    writer.append(new Uint8Array(6)) // expiration and the reference block's number
    writeUint32(writer, serial, key)
    writer.append(new Uint8Array(4)) // limits, delay and context-free actions
    writeArray(writer, value, key, writeAction)
    writer.varuint(0) // extensions
  }
  return unpackTransaction(encode('transaction', write, actions))
}

export function unpackTransaction(packed: Uint8Array): Transaction {
  const read: Read<Transaction> = (reader, key) => {
    const expiration = readUint32(reader, key)
    const refBlockNum = readUint16(reader, key)
    const refBlockPrefix = readUint32(reader, key)
    readVaruint32(reader, key) // network limit
    readUint8(reader, key) // CPU limit
    const delay = readVaruint32(reader, key)
    const contextFreeActions = readArray(reader, key, readAction)
    const actions = readArray(reader, key, readAction)
    const extensions = readArray(reader, key, () => [readUint16(reader, key), readBytes(reader, key)]).length
    return { expiration, refBlockNum, refBlockPrefix, delay, contextFreeActions, actions, extensions, packed }
  }
  return unpack('packed_trx', read, packed)
}
