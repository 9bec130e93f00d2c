import { expect, test } from 'vitest'
import {
  bitsOfDouble,
  converted,
  DOUBLE,
  doubleOfBits,
  partsOf,
  QUAD,
} from '../../packages/vert/src/float/formats.ts'
import { add, compare, divide, multiply, subtract } from '../../packages/vert/src/float/quad.ts'
import { scientific } from '../../packages/vert/src/float/scientific.ts'
import { seeded } from '../support/abi/random.ts'

const EDGES = [
  0,
  -0,
  1,
  -1,
  0.1,
  5e-324,
  2.2250738585072014e-308,
  Number.MAX_VALUE,
  Infinity,
  -Infinity,
  Number.NaN,
]

const widened = (value) => converted(DOUBLE, QUAD, bitsOfDouble(value))
const quad = (digits) => BigInt(`0x${digits.padEnd(32, '0')}`)

function* pairs() {
  for (const a of EDGES) for (const b of EDGES) yield [a, b]
  const random = seeded(1)
  for (let i = 0; i < 500; i++) {
    const [a, b] = new Float64Array(random.bytes(16).buffer)
    yield [a, b]
    yield [a, (a * random.int(-999, 999)) / 997]
  }
}

// With more than twice a double's precision, rounding twice gives what rounding once does.
test("each operation, rounded to a double, is JavaScript's", () => {
  for (const [a, b] of pairs()) {
    const results = [add, subtract, multiply, divide].map((operate) =>
      doubleOfBits(converted(QUAD, DOUBLE, operate(widened(a), widened(b)))),
    )
    expect(results, `${a} ${b}`).toEqual([a + b, a - b, a * b, a / b])
    expect(compare(widened(a), widened(b))).toBe(a < b ? -1 : a > b ? 1 : a === b ? 0 : undefined)
  }
})

test.each([
  ['a tie goes down to even', add, quad('3fff'), quad('3f8e'), quad('3fff')],
  ['a tie goes up to even', add, quad('3fff') + 1n, quad('3f8e'), quad('3fff') + 2n],
  ['a hair over a tie goes up', add, quad('3fff'), quad('3f8e') + 1n, quad('3fff') + 1n],
  ['the greatest overflows', add, quad('7fff') - 1n, quad('7f8d'), quad('7fff')],
  ['half of the least is zero', divide, 1n, quad('4'), 0n],
  ['a subnormal rounds up to a normal', divide, quad('0002') - 1n, quad('4'), quad('0001')],
  ["no number is x86's NaN", divide, 0n, 0n, quad('ffff8')],
  ['the first NaN stays, made quiet', subtract, quad('7fff1'), quad('ffff9'), quad('7fff9')],
])('%s', (_, operate, a, b, wanted) => {
  expect(operate(a, b)).toBe(wanted)
})

test("a double's digits are JavaScript's", () => {
  for (const [value] of pairs()) {
    if (!Number.isFinite(value) || value === 0) continue
    const wanted = value.toExponential(15).replace(/(?<=e.)\d$/, '0$&')
    expect(scientific(partsOf(DOUBLE, bitsOfDouble(value)), 15)).toBe(wanted)
  }
})
