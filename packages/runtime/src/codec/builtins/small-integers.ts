import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'

/** Hyperion may write any integer as text. */
function isIntegerText(writer: Writer, value: unknown): boolean {
  return writer.rules?.isJson === true && typeof value === 'string' && /^-?\d+$/.test(value)
}

function checked(writer: Writer, value: number, key: Key, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value
  if (isIntegerText(writer, value)) return checked(writer, Number(value), key, min, max)
  throw writer.mismatch(key, `an integer from ${min} to ${max}`, value)
}

function writeTwoBytes(writer: Writer, value: number): void {
  writer.byte(value)
  writer.byte(value >> 8)
}

/** For generated code: writes a `bool`. */
export function writeBool(writer: Writer, value: boolean, key: Key): void {
  if (typeof value === 'boolean') writer.byte(value ? 1 : 0)
  // Spring 1.2.2, abi_serializer.cpp: a node treats a bool as a `uint8`, so its JSON has the byte as a number.
  else if (writer.rules?.isJson) writeUint8(writer, value, key)
  else throw writer.mismatch(key, 'true or false', value)
}

/** For generated code: writes a `uint8`. */
export function writeUint8(writer: Writer, value: number, key: Key): void {
  writer.byte(checked(writer, value, key, 0, 0xff))
}

/** For generated code: writes an `int8`. */
export function writeInt8(writer: Writer, value: number, key: Key): void {
  writer.byte(checked(writer, value, key, -0x80, 0x7f))
}

/** For generated code: writes a `uint16`. */
export function writeUint16(writer: Writer, value: number, key: Key): void {
  writeTwoBytes(writer, checked(writer, value, key, 0, 0xffff))
}

/** For generated code: writes an `int16`. */
export function writeInt16(writer: Writer, value: number, key: Key): void {
  writeTwoBytes(writer, checked(writer, value, key, -0x8000, 0x7fff))
}

/** For generated code: writes a `uint32`. */
export function writeUint32(writer: Writer, value: number, key: Key): void {
  writer.word(checked(writer, value, key, 0, 0xffffffff))
}

/** For generated code: writes an `int32`. */
export function writeInt32(writer: Writer, value: number, key: Key): void {
  writer.word(checked(writer, value, key, -0x80000000, 0x7fffffff))
}

/** For generated code: writes a `varuint32`. */
export function writeVaruint32(writer: Writer, value: number, key: Key): void {
  writer.varuint(checked(writer, value, key, 0, 0xffffffff))
}

/** For generated code: writes a `varint32`. */
export function writeVarint32(writer: Writer, value: number, key: Key): void {
  const integer = checked(writer, value, key, -0x80000000, 0x7fffffff)
  writer.varuint(((integer << 1) ^ (integer >> 31)) >>> 0)
}

/** For generated code: reads a `bool`. Any byte but 0 is `true`, as it is to a contract that was built with CDT. */
export function readBool(reader: Reader, key: Key): boolean {
  return readUint8(reader, key) !== 0
}

/** For generated code: reads a `uint8`. */
export function readUint8(reader: Reader, key: Key): number {
  return reader.bytes[reader.take(1, key)]!
}

/** For generated code: reads an `int8`. */
export function readInt8(reader: Reader, key: Key): number {
  return (readUint8(reader, key) << 24) >> 24
}

/** For generated code: reads a `uint16`. */
export function readUint16(reader: Reader, key: Key): number {
  return reader.numbers.getUint16(reader.take(2, key), true)
}

/** For generated code: reads an `int16`. */
export function readInt16(reader: Reader, key: Key): number {
  return (readUint16(reader, key) << 16) >> 16
}

/** For generated code: reads a `uint32`. */
export function readUint32(reader: Reader, key: Key): number {
  return reader.numbers.getUint32(reader.take(4, key), true)
}

/** For generated code: reads an `int32`. */
export function readInt32(reader: Reader, key: Key): number {
  return reader.numbers.getInt32(reader.take(4, key), true)
}

/**
 * For generated code: reads a `varuint32`, which is also the form of every length, count and variant tag. It never
 * refuses a spelling, since the sender of an action chooses the bytes and contracts take them all.
 *
 * CDT 5.0.0-dev1, varint.hpp, and as-chain 0.0.97, serializer.ts: a contract reads on for as long as the top bit is
 * set. WebAssembly takes each shift modulo 32 and drops the bits that overflow, and so does JavaScript.
 */
export function readVaruint32(reader: Reader, key: Key): number {
  let value = 0
  for (let shift = 0; ; shift += 7) {
    const byte = readUint8(reader, key)
    value |= (byte & 127) << shift
    // Spring 1.2.2, fc/io/raw.hpp: a node stops after five bytes, even if the fifth says that more follow.
    if (byte < 128 || (shift === 28 && reader.rules?.asNode)) return value >>> 0
  }
}

/** For generated code: reads a `varint32`. */
export function readVarint32(reader: Reader, key: Key): number {
  // Spring 1.2.2, fc/io/raw.hpp: of this type a node reads every byte, as a contract does.
  let zigzag = 0
  for (let shift = 0, byte = 128; byte > 127; shift += 7) {
    byte = readUint8(reader, key)
    zigzag |= (byte & 127) << shift
  }
  return (zigzag >>> 1) ^ -(zigzag & 1)
}
