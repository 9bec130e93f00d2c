import type { HostFunctions, Machine } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'

/**
 * The emulator lacks `memcmp`, and lets `memcpy` copy between ranges that overlap, which Leap 5.0.3,
 * webassembly/memory.cpp, refuses.
 */
export function memoryFunctions(machine: Machine): HostFunctions {
  // Leap 5.0.3, webassembly/common.hpp: the target must lie inside the memory even if the size is zero.
  const target = (pointer: number, size: number): Uint8Array => machine.bytes(pointer, size || 1)

  return {
    memcpy(to: number, from: number, size: number) {
      const [bytes, source] = [target(to, size), machine.bytes(from, size)]
      if (Math.abs(to - from) < size)
        throw new NodeFault('overlapping_memory_error', 'memcpy can only accept non-aliasing pointers')
      bytes.set(source)
      return to
    },
    memmove(to: number, from: number, size: number) {
      target(to, size).set(machine.bytes(from, size))
      return to
    },
    memset(to: number, value: number, size: number) {
      target(to, size).fill(value, 0, size)
      return to
    },
    memcmp(left: number, right: number, size: number) {
      const [a, b] = [machine.bytes(left, size), machine.bytes(right, size)]
      const at = a.findIndex((byte, i) => byte !== b[i])
      return at === -1 ? 0 : Math.sign(a[at]! - b[at]!)
    },
  }
}

/**
 * Returns a view for each pair of a pointer and a size. Leap 5.0.3, preconditions.hpp: a node's newer host functions
 * refuse two ranges that overlap.
 */
export function separateSpans(machine: Machine, pairs: readonly number[]): Uint8Array[] {
  const spans: Uint8Array[] = []
  for (let i = 0; i < pairs.length; i += 2) {
    const span = machine.bytes(pairs[i]!, pairs[i + 1])
    if (spans.some((other) => overlap(span, other)))
      throw new NodeFault('wasm_exception', 'pointers not allowed to alias')
    spans.push(span)
  }
  return spans
}

function overlap(a: Uint8Array, b: Uint8Array): boolean {
  return Math.max(a.byteOffset, b.byteOffset) < Math.min(a.byteOffset + a.length, b.byteOffset + b.length)
}

/** Copies the bytes only if they all fit. Returns their size either way. */
export function putWhole(room: Uint8Array, bytes: Uint8Array): number {
  if (bytes.length <= room.length) room.set(bytes)
  return bytes.length
}

/**
 * Copies as many bytes as fit, and returns their number. With no room at all, it returns the whole size, which is how
 * contracts ask for it.
 */
export function putPart(room: Uint8Array, bytes: Uint8Array): number {
  const part = bytes.subarray(0, room.length)
  room.set(part)
  return room.length === 0 ? bytes.length : part.length
}
