import { AS_NODE, decode, type Read } from '@abi2ts/runtime/codec'

/** Reads bytes that a node unpacks itself. It reads an oddly spelled length in another way than a contract does. */
export function unpack<T>(name: string, read: Read<T>, data: Uint8Array): T {
  return decode(name, read, data, AS_NODE)
}
