import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { Abi2tsError } from '../errors/index.ts'
import * as entry from './index.ts'

const values = { ...entry }
const MAX = 2n ** 62n - 1n
const date = (text) => new Date(`${text}Z`)

test.each([
  ['asset', ['1.5', '4,XPR'], '1.5000 XPR'],
  ['asset', ['-0.00010000', '4,XPR'], '-0.0001 XPR'],
  ['asset', ['-0', '4,XPR'], '0.0000 XPR'],
  ['asset', ['007.0', '0,A'], '7 A'],
  ['asset', ['4.611686018427387903', '18,A'], '4.611686018427387903 A'],
  ['asset', ['0', '0,'], '0 '],
  ['assetUnits', ['1.5000 XPR'], 15000n],
  ['assetUnits', [`-${MAX} A`], -MAX],
  ['assetFromUnits', [-5n, '4,XPR'], '-0.0005 XPR'],
  ['assetSymbol', ['1.5000 XPR'], '4,XPR'],
  ['assetSymbol', ['0 '], '0,'],
  ['addAssets', ['0.1 A', '0.2 A'], '0.3 A'],
  ['addAssets', ['0.00 ', '0.00 '], '0.00 '],
  ['subtractAssets', ['0.1 A', '0.2 A'], '-0.1 A'],
  ['compareAssets', ['9.0 A', '10.0 A'], -1],
  ['compareAssets', ['-0 A', '00 A'], 0],
  ['compareAssets', [`${MAX} A`, `-${MAX} A`], 1],
  ['scaleAsset', [`${MAX} A`, MAX, MAX, 'down'], `${MAX} A`],
  ['scaleAsset', ['-5 A', 1n, 2n, 'down'], '-2 A'],
  ['scaleAsset', ['-5 A', 1n, 2n, 'up'], '-3 A'],
  ['scaleAsset', ['5 A', 1n, -2n, 'nearest'], '-3 A'],
  ['scaleAsset', ['4 A', -1n, -3n, 'nearest'], '1 A'],
  ['scaleAsset', ['4 A', 0n, 3n, 'up'], '0 A'],
  ['isName', [''], true],
  ['isName', ['alice.'], false],
  ['isName', [12345], false],
  ['nameToBigInt', ['eosio'], 6138663577826885632n],
  ['nameToBigInt', ['zzzzzzzzzzzzj'], 2n ** 64n - 1n],
  ['nameFromBigInt', [0n], ''],
  ['nameFromBigInt', [1n], '............1'],
  ['toDate', ['2024-02-29T03:04:05.5Z'], date('2024-02-29T03:04:05.500')],
  ['toDate', ['1969-12-31T23:59:59.999999'], new Date(-1)],
  ['toDate', ['+010000-01-01T00:00:00'], date('+010000-01-01T00:00:00')],
  ['fromDate', [new Date(-1), 'time_point'], '1969-12-31T23:59:59.999'],
  ['fromDate', [new Date(2 ** 32 * 1000 - 1), 'time_point_sec'], '2106-02-07T06:28:15'],
  ['fromDate', [date('2000-01-01T00:00:00.499'), 'block_timestamp_type'], '2000-01-01T00:00:00.000'],
  ['fromDate', [date('2068-01-19T03:14:07.999'), 'block_timestamp_type'], '2068-01-19T03:14:07.500'],
  ['fromDate', [runInNewContext('new Date(999)'), 'time_point_sec'], '1970-01-01T00:00:00'],
])('%s of %o is %o', (name, args, wanted) => {
  expect(values[name](...args)).toEqual(wanted)
})

test.each([
  ['asset', [1.5, '4,XPR'], 'expected decimal text such as "1.5", got 1.5'],
  ...['', '1e3', '.5', '1.', '1,5', ' 1', '+1'].map((text) => ['asset', [text, '4,XPR'], 'decimal text']),
  ['asset', ['1.00001', '4,XPR'], 'fits the decimals of "4,XPR", got "1.00001"'],
  ['asset', ['1', 'XPR'], 'a symbol such as'],
  ['asset', ['1', '19,XPR'], 'a symbol such as'],
  ['asset', ['5', '18,A'], 'below 2^62 units'],
  ['asset', ['9'.repeat(30), '0,A'], 'below 2^62 units'],
  ['asset', ['1', '0,'], 'an asset such as'],
  ['assetUnits', ['1.0XPR'], 'an asset such as'],
  ['assetUnits', [['1 A']], 'got an array of 1'],
  ['assetSymbol', [`${MAX + 1n} A`], 'below 2^62 units'],
  ['assetFromUnits', [1, '0,A'], 'expected a bigint, got 1'],
  ['assetFromUnits', [-MAX - 1n, '0,A'], 'below 2^62 units'],
  ['addAssets', ['1.0 A', '1.00 A'], 'expected an asset of "1,A", got "1.00 A"'],
  ['addAssets', [`${MAX} A`, '1 A'], 'below 2^62 units'],
  ['subtractAssets', [`-${MAX} A`, '1 A'], 'below 2^62 units'],
  ['compareAssets', ['1 A', '1 B'], 'an asset of "0,A"'],
  ['scaleAsset', ['1 A', 1n, 0n, 'up'], 'a denominator other than 0'],
  ['scaleAsset', ['1 A', 0.5, 1n, 'up'], 'a bigint'],
  ['scaleAsset', ['1 A', 1n, 2, 'up'], 'a bigint'],
  ['scaleAsset', ['1 A', 1n, 1n], '"nearest", got undefined'],
  ['scaleAsset', ['2 A', MAX, 1n, 'down'], 'below 2^62 units'],
  ['nameToBigInt', ['Alice'], 'a name (up to 12'],
  ['nameFromBigInt', [-1n], 'from 0 to 2^64 - 1'],
  ['nameFromBigInt', [2n ** 64n], 'from 0 to 2^64 - 1'],
  ['nameFromBigInt', ['1'], 'a bigint'],
  ['toDate', ['2024-01-02'], 'a UTC time'],
  ['toDate', ['2024-01-02T03:04:05+01:00'], 'a UTC time'],
  ['toDate', ['2023-02-29T00:00:00'], 'a day that'],
  ['toDate', ['+294247-01-10T04:00:54.775807'], 'a day that'],
  ['fromDate', [new Date(Number.NaN), 'time_point'], 'a valid Date'],
  ['fromDate', [0, 'time_point'], 'a valid Date'],
  ['fromDate', [null, 'time_point'], 'a valid Date'],
  ['fromDate', [new Date(0), 'time'], '"block_timestamp_type", got "time"'],
  ['fromDate', [new Date(-1), 'time_point_sec'], '1970 to 2106'],
  ['fromDate', [new Date(2 ** 32 * 1000), 'time_point_sec'], '1970 to 2106'],
  ['fromDate', [date('1999-12-31T23:59:59.999'), 'block_timestamp_type'], '2000 to 2068'],
  ['fromDate', [date('2068-01-19T03:14:08'), 'block_timestamp_type'], '2000 to 2068'],
])('%s refuses %o', (name, args, message) => {
  expect(() => values[name](...args)).toThrow(Abi2tsError)
  expect(() => values[name](...args)).toThrow(message)
})

test('the error for a name of dots alone suggests the empty name', () => {
  expect(() => entry.nameToBigInt('.')).toThrow(`expected a name (for the empty name, pass ''), got "."`)
  expect(() => entry.nameToBigInt('a.')).toThrow('not ending in a dot')
})
