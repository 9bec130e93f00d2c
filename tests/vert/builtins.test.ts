// What a C++ compiler calls on its own: memory, `long double` and 128-bit integers.
import { expect, test } from 'vitest'
import { hex, probing, room } from '../support/vert/probe.ts'
import { failureOf } from '../support/vert/wat.ts'

const { call, resultOf } = probing()

const END = 16 * 65536
const halves = (value) => [BigInt.asIntN(64, value), BigInt.asIntN(64, value >> 64n)]
/** Makes a 128-bit float from the leading hex digits of its bits. */
const quad = (digits) => BigInt(`0x${digits.padEnd(32, '0')}`)
const [ONE, THREE, THIRD, NAN] = ['3fff', '40008', `3ffd${'5'.repeat(28)}`, '7fff8'].map(quad)

async function stored(name, ...args) {
  const [bytes] = (await call(name, room(16), ...args)).after
  return BigInt(`0x${bytes.reverse().toString('hex')}`)
}

test('memcmp gives -1, 0 or 1, by the first unsigned byte that differs', async () => {
  const compared = (a, b, size) => resultOf('memcmp', hex(a), hex(b), size)
  expect([await compared('0101', '01f0', 2), await compared('f000', '01ff', 2)]).toEqual([-1, 1])
  expect([await compared('0101', '01f0', 1), await compared('01', '02', 0)]).toEqual([0, 0])
})

test('memcpy refuses ranges that overlap, and memmove copies them', async () => {
  for (const [to, from] of [
    [100, 103],
    [103, 100],
    [100, 100],
  ])
    expect((await failureOf(call('memcpy', to, from, 4))).code).toBe(3070004)
  expect([await resultOf('memcpy', 100, 104, 4), await resultOf('memcpy', 100, 100, 0)]).toEqual([100, 100])
  expect((await call('memcpy', room(3), hex('010203'), 2)).after[0]).toEqual(hex('010200'))
  expect((await call('memmove', hex('01'), hex('0203'), 2)).after).toEqual([hex('02'), hex('0303')])
  expect((await call('memset', room(3), 0x1ff, 2)).after[0]).toEqual(hex('ffff00'))
  expect((await call('memset', room(1), 7, 0)).after[0]).toEqual(room(1))
})

test.each([
  ['memcpy', [END - 1, 0, 2], 'access violation'],
  ['memcpy', [END, 0, 0], 'access violation'],
  ['memset', [0, 0, -1], 'access violation'],
  ['memcmp', [0, -1, 1], 'access violation'],
  ['sha3', [100, 32, 131, 32, 0], 'pointers not allowed to alias'],
  ['mod_exp', [100, 1, 101, 1, 102, 1, 100, 1], 'pointers not allowed to alias'],
  ['__divti3', [room(16), 1n, 0n, 0n, 0n], 'divide by zero'],
  ['__umodti3', [room(16), 1n, 0n, 0n, 0n], 'divide by zero'],
  ['abort', [], 'abort() called'],
  ['get_context_free_data', [0, [room(1)]], 'only be called from context_free apply'],
])('%s fails in case %#', async (name, args, why) => {
  await expect(call(name, ...args)).rejects.toThrow(why)
})

test("an assertion's message is cut to 1,024 bytes", async () => {
  const { detail } = await failureOf(call('eosio_assert_message', 0, [Buffer.alloc(2000, 'a')]))
  expect(detail).toBe(`assertion failure with message: ${'a'.repeat(1024)}`)
})

test.each([
  ['__divtf3', [...halves(ONE), ...halves(THREE)], THIRD],
  ['__multf3', [...halves(THIRD), ...halves(THREE)], ONE],
  ['__addtf3', [...halves(ONE), ...halves(THREE)], quad('4001')],
  ['__subtf3', [...halves(ONE), ...halves(THREE)], quad('c000')],
  ['__negtf2', halves(ONE), quad('bfff')],
  ['__extenddftf2', [0.1], quad('3ffb999999999999a')],
  ['__extendsftf2', [0.1], quad('3ffb99999a')],
  ['__floatsitf', [-3], quad('c0008')],
  ['__floatunsitf', [-1], quad('401efffffffe')],
  ['__floatditf', [-1n], quad('bfff')],
  ['__floatunditf', [-1n], quad('403efffffffffffffffe')],
  ['__fixtfti', halves(quad('c000f')), 2n ** 128n - 3n],
  ['__fixunstfti', halves(quad('c0008')), 0n],
  ['__fixdfti', [1e40], 2n ** 127n - 1n],
  ['__fixsfti', [-Infinity], 2n ** 127n],
  ['__fixunsdfti', [1e30], BigInt(1e30)],
  ['__fixunssfti', [Infinity], 2n ** 128n - 1n],
])('%s stores its result', async (name, args, wanted) => {
  expect(await stored(name, ...args)).toBe(wanted)
})

test.each([
  ['__trunctfdf2', THIRD, 1 / 3],
  ['__trunctfsf2', THIRD, Math.fround(1 / 3)],
  // If this were rounded to a double first, it would become a tie and round down.
  ['__trunctfsf2', quad('3fff000001') + 1n, 1 + 2 ** -23],
  // Leap 5.0.3, webassembly/compiler_builtins.cpp: a node rounds -3.875 and 2.5, where C would cut the fraction off.
  ['__fixtfsi', quad('c000f'), -4],
  ['__fixtfdi', quad('40004'), 2n],
  ['__fixtfsi', quad('401e'), -(2 ** 31)],
  ['__fixunstfsi', quad('bfff'), -1],
  ['__fixunstfsi', quad('bffe'), 0],
  ['__fixtfdi', NAN, -(2n ** 63n)],
  ['__fixunstfdi', quad('403e'), -(2n ** 63n)],
  ['__floattidf', -(10n ** 30n), -1e30],
])('%s returns case %#', async (name, value, wanted) => {
  expect(await resultOf(name, ...halves(value))).toBe(wanted)
})

test.each(Object.entries({ cmp: 1, eq: 1, ne: 1, le: 1, ge: -1, gt: 0, lt: 0 }))(
  '__%stf2 orders numbers, and gives %i for NaN',
  async (name, ifNaN) => {
    const compared = (a, b) => resultOf(`__${name}tf2`, ...halves(a), ...halves(b))
    expect([
      await compared(quad('c000'), ONE),
      await compared(0n, quad('8')),
      await compared(ONE, THIRD),
    ]).toEqual([-1, 0, 1])
    expect(await compared(ONE, NAN)).toBe(ifNaN)
  },
)

test.each([
  ['printsf', 0.1, '1.000000e-01'],
  ['printsf', 1048576.5, '1.048576e+06'],
  ['printdf', -0, '-0.000000000000000e+00'],
  ['printdf', 5e-324, '4.940656458412465e-324'],
  ['printdf', -Infinity, '-inf'],
  ['printqf', hex(THIRD.toString(16)).reverse(), '3.333333333333333333e-01'],
])('%s prints case %# as a node does', async (name, value, wanted) => {
  expect((await call(name, value)).printed).toBe(wanted)
})
