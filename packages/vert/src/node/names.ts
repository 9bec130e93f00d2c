import {
  decode,
  encode,
  readName,
  readUint64,
  type Write,
  writeName,
  writeUint64,
} from '@abi2ts/runtime/codec'

/** The 64 bits of a name, or of another type that `write` packs into as many. */
export function valueOfName(text: string, write: Write<string> = writeName): bigint {
  return decode('name', readUint64, encode('name', write, text))
}

/** Takes the signed values that WebAssembly passes, too. */
export function nameOfValue(value: bigint): string {
  return decode('name', readName, encode('name', writeUint64, BigInt.asUintN(64, value)))
}
