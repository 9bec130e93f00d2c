import {
  encode,
  type Read,
  type Reader,
  readArray,
  readUint16,
  readUint32,
  readUint64,
  readVaruint32,
  type Write,
  type Writer,
  writeArray,
  writeUint16,
  writeUint32,
  writeUint64,
} from '@abi2ts/runtime/codec'
import type { HostFunctions } from '../emulator/machine.ts'
import type { Parameters, WasmLimits } from '../node/defaults.ts'
import { NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import {
  PARAMETER_NAMES,
  parametersOf,
  setParameters,
  setWasmLimits,
  WASM_LIMIT_NAMES,
  wasmLimitsOf,
} from '../node/parameters.ts'
import { unpack } from '../node/unpack.ts'
import { putWhole, separateSpans } from './memory.ts'

type Name = keyof Parameters

/** The parameters that `get_blockchain_parameters_packed` and its setter know. They are older than return values. */
const FIRST_VERSION = PARAMETER_NAMES.filter((name) => name !== 'max_action_return_value_size')

function readValue(reader: Reader, name: Name): [Name, number] {
  if (name === 'max_block_net_usage') return [name, Number(readUint64(reader, name))]
  return [name, name.endsWith('_depth') ? readUint16(reader, name) : readUint32(reader, name)]
}

/** A value is capped, because a connection's option may be larger than the parameter's type holds. */
function writeValue(writer: Writer, name: Name, { [name]: value }: Parameters): void {
  if (name === 'max_block_net_usage') writeUint64(writer, BigInt(value), name)
  else if (name.endsWith('_depth')) writeUint16(writer, Math.min(value, 0xffff), name)
  else writeUint32(writer, Math.min(value, 0xffff_ffff), name)
}

/** Returns a reader of parameter ids, which refuses an id that it has read before. */
function idReader(): Read<Name> {
  const seen = new Set<number>()
  return (reader, key) => {
    const id = readVaruint32(reader, key)
    const name = PARAMETER_NAMES[id]
    if (!name)
      throw new NodeFault(
        'config_parse_error',
        `provided id ${id} should be less than ${PARAMETER_NAMES.length}`,
      )
    if (seen.has(id)) throw new NodeFault('config_parse_error', `duplicate id provided: ${id}`)
    seen.add(id)
    return name
  }
}

/**
 * The host functions for the chain's parameters. The emulator's own return no parameters, and forget those that they
 * are given.
 */
export function parameterFunctions(node: Node): HostFunctions {
  const { machine } = node

  return {
    get_blockchain_parameters_packed(pointer: number, room: number) {
      const write: Write<Parameters> = (writer, values) => {
        for (const name of FIRST_VERSION) writeValue(writer, name, values)
      }
      const size = putWhole(machine.bytes(pointer, room), encode('parameters', write, parametersOf(node)))
      return room === 0 || size <= room ? size : 0
    },
    set_blockchain_parameters_packed(pointer: number, size: number) {
      const read: Read<[Name, number][]> = (reader) => FIRST_VERSION.map((name) => readValue(reader, name))
      setParameters(node, Object.fromEntries(unpack('parameters', read, machine.bytes(pointer, size))))
    },

    get_parameters_packed(...pairs: number[]) {
      const [ids, room] = separateSpans(machine, pairs) as [Uint8Array, Uint8Array]
      const names = unpack('ids', (reader, key) => readArray(reader, key, idReader()), ids)
      const write: Write<Parameters> = (writer, values, key) =>
        writeArray(writer, names, key, (_, name) => {
          writer.varuint(PARAMETER_NAMES.indexOf(name))
          writeValue(writer, name, values)
        })
      const size = putWhole(room, encode('parameters', write, parametersOf(node)))
      if (room.length === 0 || size <= room.length) return size
      throw new NodeFault('config_parse_error', `get_parameters_packed: buffer size is smaller than ${size}`)
    },
    set_parameters_packed(pointer: number, size: number) {
      const readId = idReader()
      const read: Read<[Name, number][]> = (reader, key) =>
        readArray(reader, key, () => readValue(reader, readId(reader, key)))
      setParameters(node, Object.fromEntries(unpack('parameters', read, machine.bytes(pointer, size))))
    },

    get_wasm_parameters_packed(pointer: number, room: number) {
      const write: Write<WasmLimits> = (writer, limits) => {
        writeUint32(writer, 0, 'version')
        for (const name of WASM_LIMIT_NAMES) writeUint32(writer, limits[name], name)
      }
      return putWhole(machine.bytes(pointer, room), encode('parameters', write, wasmLimitsOf(node)))
    },
    set_wasm_parameters_packed(pointer: number, size: number) {
      const read: Read<WasmLimits> = (reader) => {
        const version = readUint32(reader, 'version')
        if (version !== 0)
          throw new NodeFault(
            'wasm_config_unknown_version',
            `set_wasm_parameters_packed: Unknown version: ${version}`,
          )
        return Object.fromEntries(
          WASM_LIMIT_NAMES.map((name) => [name, readUint32(reader, name)]),
        ) as WasmLimits
      }
      setWasmLimits(node, unpack('parameters', read, machine.bytes(pointer, size)))
    },
  }
}
