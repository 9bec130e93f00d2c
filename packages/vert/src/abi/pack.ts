import type { Write } from '@abi2ts/runtime/codec'
import { createWriters, type Definitions, LEAF_WRITERS } from '@abi2ts/runtime/layout'

/** Packs as a generated codec does. The emulator's own serializer refuses some sound values, and changes others. */
export function writerOf(types: Definitions, type: string): Write<unknown> {
  return createWriters(types, LEAF_WRITERS)(type)
}
