import { afterEach, expect, test, vi } from 'vitest'
import { seeded } from '#support/abi/random.ts'
import * as rt from './index.ts'

// The codecs spell names, assets, times and hex by hand. Here each meets a plain version of itself.

afterEach(() => vi.unstubAllGlobals())

const codecOf = (type, runtime = rt) =>
  runtime.createCodec('v', runtime[`write${type}`], runtime[`read${type}`])
const int64 = codecOf('Int64')

function accepts(codec, value) {
  try {
    return Boolean(codec.encode(value))
  } catch {
    return false
  }
}

test('a name is written exactly when isName holds, and any 64 bits come back', () => {
  const random = seeded(1)
  const name = codecOf('Name')
  for (let i = 0; i < 3000; i++) {
    const text = random.text(i % 4 ? 'ajkz15.' : 'abcdef.06A{`\u0161', random.int(0, 14))
    expect(accepts(name, text), text).toBe(rt.isName(text))
    const hex = int64.encodeHex(BigInt.asIntN(64, int64.decode(random.bytes(8)) << BigInt(random.int(0, 63))))
    expect(name.encodeHex(name.decode(hex))).toBe(hex)
  }
})

test('times agree with Date, and any 64 bits come back', () => {
  const random = seeded(2)
  const time = codecOf('TimePoint')
  for (let i = 0; i < 4000; i++) {
    // Every day around two leap days, then any time that Date holds.
    const days = i < 800 ? 10_900 + i : i < 1600 ? 46_500 + i : random.int(-1e8, 1e8 - 1)
    const date = new Date(days * 86_400_000 + random.int(0, 86_399_999))
    const hex = int64.encodeHex(BigInt(date.getTime()) * 1000n)
    expect([time.decode(hex), time.encodeHex(date.toISOString())]).toEqual([
      date.toISOString().slice(0, -1),
      hex,
    ])
    const bytes = random.bytes(8)
    expect(time.encode(time.decode(bytes))).toEqual(bytes)
  }
  const days = ['2100-02-29', '2000-02-29', '2023-04-31', '2023-12-31', '2023-01-31', '2024-02-30']
  expect(days.filter((day) => accepts(time, `${day}T00:00:00`))).toEqual([
    '2000-02-29',
    '2023-12-31',
    '2023-01-31',
  ])
})

test('an asset of any size and precision is spelled right', () => {
  const random = seeded(3)
  for (let i = 0; i < 3000; i++) {
    const units = int64.decode(random.bytes(8)) >> BigInt(random.int(0, 63))
    const precision = random.pick([0, 1, 4, 18, 255])
    const digits = String(units < 0n ? -units : units).padStart(precision + 1, '0')
    const amount = precision ? `${digits.slice(0, -precision)}.${digits.slice(-precision)}` : digits
    const bytes = Uint8Array.of(...int64.encode(units), precision, 65, 66, 0, 0, 0, 0, 0)
    expect(codecOf('Asset').decode(bytes)).toBe(`${units < 0n ? '-' : ''}${amount} AB`)
  }
})

test.each([
  ['Node.js', {}],
  ['React Native', { Buffer: undefined, TextDecoder: undefined, TextEncoder: undefined }],
])('hex and text of any length pass on the globals of %s', async (_name, globals) => {
  const random = seeded(4)
  const cases = [0, 1, 16, 17, 64, 65, 127, 128, 700, 70_000].map((size) => {
    const bytes = random.bytes(size)
    const text = random.text([...(size % 2 ? 'aé€😀' : 'ab')], size)
    return { bytes, text, hex: Buffer.from(bytes).toString('hex'), utf8: Buffer.from(text).toString('hex') }
  })
  vi.resetModules()
  const real = { Buffer, TextDecoder, TextEncoder }
  // The test runner needs `Buffer` back as soon as the module has looked for it.
  vi.doMock('./wire/ascii.ts', async (original) => {
    const module = await original()
    Object.assign(globalThis, globals)
    return module
  })
  const { toHex, fromHex } = await import('./wire/hex.ts').finally(() => Object.assign(globalThis, real))
  vi.doUnmock('./wire/ascii.ts')
  const string = codecOf('String', await import('./index.ts'))
  for (const [name, value] of Object.entries(globals)) if (name !== 'Buffer') vi.stubGlobal(name, value)

  for (const { bytes, text, hex, utf8 } of cases) {
    expect(toHex(bytes)).toBe(hex)
    expect(toHex(fromHex(hex.toUpperCase()))).toBe(hex)
    for (const end of ['1', '1z', 'z1', '\u0161\u0161', ' 1', '0x'])
      expect(fromHex(hex + end)).toBeUndefined()
    expect(string.encodeHex(text).endsWith(utf8)).toBe(true)
    expect(string.decode(string.encodeHex(text))).toBe(text)
  }
})

test('a result shares no memory, and an earlier call leaves no data behind', () => {
  const bytes = codecOf('Bytes')
  const [decoded, encoded] = [bytes.decode('020102'), bytes.encode('0304')]
  bytes.decode(bytes.encode('ffffffff'))
  expect([decoded, encoded]).toEqual([Uint8Array.of(1, 2), Uint8Array.of(2, 3, 4)])
  expect([decoded.buffer.byteLength, encoded.buffer.byteLength]).toEqual([2, 3])
  expect(() => bytes.decode('04ff')).toThrow('data ends early')
})
