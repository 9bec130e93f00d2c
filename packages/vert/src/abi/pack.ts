import type { Write } from '@abi2ts/runtime/codec'
import { createWriters, type Definitions, LEAF_WRITERS } from '@abi2ts/runtime/layout'

/**
 * Returns a writer that packs as a generated codec does. The emulator's own serializer is not used, because it refuses
 * some sound values and changes others.
 */
export function writerOf(types: Definitions, type: string): Write<unknown> {
  return createWriters(types, LEAF_WRITERS)(type)
}
