import {
  decode,
  encode,
  readName,
  readUint64,
  type Write,
  writeName,
  writeUint64,
} from '@abi2ts/runtime/codec'

/** Returns the 64 bits of a name. With another `write`, the text can be of any type that packs into 64 bits. */
export function valueOfName(text: string, write: Write<string> = writeName): bigint {
  return decode('name', readUint64, encode('name', write, text))
}

/** The value may also be negative, as WebAssembly passes it. */
export function nameOfValue(value: bigint): string {
  return decode('name', readName, encode('name', writeUint64, BigInt.asUintN(64, value)))
}
