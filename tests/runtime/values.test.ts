import { createRequire } from 'node:module'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { Asset, BlockTimestamp, Int64, Name, TimePoint, TimePointSec, UInt64 } from '@wharfkit/antelope'
import { buildSync } from 'esbuild'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as values from '../../src/values.ts'
import { generate } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixture } from '../support/project/paths.ts'

const ROUNDS = 1000
const abs = (value) => (value < 0n ? -value : value)
const bits = (random, most) =>
  BigInt.asUintN(random.int(1, most), BigInt(`0x${Buffer.from(random.bytes(8)).toString('hex')}`))
const signed = (random, most) => bits(random, most) * random.pick([1n, -1n])
const symbolOf = (random) => `${random.int(0, 18)},${random.text('ABEOPSXZ', random.int(1, 7))}`
const theirAsset = (units, symbol) => Asset.fromUnits(Int64.from(String(units)), symbol)

test('assets agree with WharfKit', () => {
  const random = seeded(1)
  for (let i = 0; i < ROUNDS; i++) {
    const [symbol, x, y] = [symbolOf(random), signed(random, 62), signed(random, 61)]
    const [a, b, half] = [x, y, x / 2n].map((units) => String(theirAsset(units, symbol)))
    const theirs = (operation) =>
      String(Asset.fromUnits(Asset.from(half).units[operation](Asset.from(b).units), symbol))
    expect(values.assetFromUnits(x, symbol)).toBe(a)
    expect(values.assetUnits(a)).toBe(BigInt(String(Asset.from(a).units)))
    expect(values.assetSymbol(a)).toBe(String(Asset.from(a).symbol))
    expect(values.asset(a.split(' ')[0].replace(/(\.\d+?)0+$/, '$1'), symbol)).toBe(a)
    expect(values.addAssets(half, b)).toBe(theirs('adding'))
    expect(values.subtractAssets(half, b)).toBe(theirs('subtracting'))
    expect(values.compareAssets(a, b)).toBe(Math.sign(Number(x - y)))
  }
})

test('scaling lands on the unit that its rounding names', () => {
  const random = seeded(2)
  for (let i = 0; i < ROUNDS; i++) {
    const [units, numerator, denominator] = [signed(random, 42), signed(random, 20), signed(random, 12) || 2n]
    const [down, up, nearest] = ['down', 'up', 'nearest'].map((rounding) =>
      values.assetUnits(
        values.scaleAsset(values.assetFromUnits(units, '4,A'), numerator, denominator, rounding),
      ),
    )
    const product = units * numerator
    const rest = abs(product % denominator)
    expect(down).toBe(product / denominator)
    expect(up - down).toBe(rest === 0n ? 0n : product * denominator < 0n ? -1n : 1n)
    expect(nearest).toBe(rest * 2n >= abs(denominator) ? up : down)
  }
})

test('names agree with WharfKit', () => {
  const random = seeded(3)
  for (let i = 0; i < ROUNDS; i++) {
    const value = BigInt.asUintN(64, bits(random, 64) << BigInt(random.int(0, 63)))
    const name = String(Name.from(UInt64.from(String(value))))
    expect(values.nameFromBigInt(value)).toBe(name)
    expect(values.nameToBigInt(name)).toBe(value)
    const text = random.text('abjkz15.abjkz15.6A', random.int(0, 14))
    expect(values.isName(text), text).toBe(String(Name.from(text)) === text)
  }
})

test.each([
  ['UTC', 0],
  ['America/St_Johns', 210],
  ['Asia/Kathmandu', -345],
])('times agree with WharfKit in %s', (zone, offset) => {
  vi.stubEnv('TZ', zone)
  onTestFinished(() => vi.unstubAllEnvs())
  expect(new Date('2024-01-01T00:00:00Z').getTimezoneOffset()).toBe(offset)
  const random = seeded(4)
  const types = [
    ['time_point', TimePoint, 1],
    ['time_point_sec', TimePointSec, 1000],
    ['block_timestamp_type', BlockTimestamp, 500],
  ]
  for (let i = 0; i < ROUNDS; i++) {
    const [type, Theirs, tick] = random.pick(types)
    const time = random.int(946_684_800, 3e9) * 1000 + random.int(0, 999)
    // WharfKit rounds to the nearest tick, so it is given one.
    const text = String(Theirs.fromMilliseconds(time - (time % tick)))
    expect(values.fromDate(new Date(time), type)).toBe(text)
    expect(values.toDate(text)).toEqual(Theirs.from(text).toDate())
  }
})

describe('the packed package', () => {
  const token = generate(fixture('eosio.token'), { account: 'token', exact: true, client: true }).code
  const dir = installedProject({ 'token.ts': token })
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: dir },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text

  /** Text that only the named functions need. */
  const MARKS = {
    'decimal text': ['asset'],
    'a symbol such as': ['asset', 'assetFromUnits'],
    'an asset of': ['addAssets', 'subtractAssets', 'compareAssets'],
    denominator: ['scaleAsset'],
    '2^62': Object.keys(values).filter((name) => /asset/i.test(name)),
    abcdefghij: ['nameToBigInt', 'nameFromBigInt'],
    'a name (': ['nameToBigInt'],
    '2^64': ['nameFromBigInt'],
    'a UTC time': ['toDate'],
    toISOString: ['fromDate'],
    'JSON can hold': ['toJson'],
    DataView: [],
  }

  test.each(Object.keys(values))('%s shakes out alone', (name) => {
    const code = bundle(`export { ${name} } from 'abi2ts/values'`)
    const marks = Object.keys(MARKS)
    expect(marks.filter((mark) => code.includes(mark))).toEqual(
      marks.filter((mark) => MARKS[mark].includes(name)),
    )
  })

  test('all of abi2ts/values is at most 2,500 bytes', () => {
    expect(gzipSync(bundle("export * from 'abi2ts/values'")).length).toBeLessThanOrEqual(2500)
  })

  test('exact builders bring no reader along', () => {
    expect(bundle("export { token_codecs } from './token'")).toContain('data ends early')
    expect(bundle("export { token } from './token'")).not.toMatch(/data ends early|fetch|PUB_/)
  })

  test('CommonJS gets the same functions and errors', () => {
    const require = createRequire(join(dir, 'index.js'))
    expect(require.resolve('abi2ts/values')).toMatch(/\.cjs$/)
    expect(Object.keys(require('abi2ts/values')).sort()).toEqual(Object.keys(values).sort())
    expect(() => require('abi2ts/values').asset('1', '')).toThrow(require('abi2ts/runtime').Abi2tsError)
  })
})
