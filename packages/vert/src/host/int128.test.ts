import { expect, test } from 'vitest'
import { int128Functions } from './int128.ts'

const halves = (value) => [BigInt.asIntN(64, value), value >> 64n]

test.each([
  ['__divti3', -7n * 10n ** 30n, halves(2n * 10n ** 30n), -3n],
  ['__divti3', 2n ** 64n - 1n, halves(-1n), 1n - 2n ** 64n],
  ['__modti3', -7n, halves(2n), -1n],
  ['__ashlti3', 3n, [127], -(2n ** 127n)],
  ['__lshlti3', 1n, [128], 0n],
  ['__ashrti3', -(2n ** 100n), [99], -2n],
  ['__lshrti3', -1n, [126], 3n],
])('%s of %s', (name, value, rest, wanted) => {
  const memory = Buffer.alloc(16)
  int128Functions(() => memory)[name](0, ...halves(value), ...rest)
  expect([memory.readBigInt64LE(0), memory.readBigInt64LE(8)]).toEqual(halves(wanted))
})
