import { expect, test, vi } from 'vitest'
import { toJson } from './json.ts'

test('a cycle is refused before anything beside it is copied twice', () => {
  let copies = 0
  const cycle = { beside: { toJSON: () => ++copies } }
  cycle.self = [cycle]
  expect(() => toJson(cycle)).toThrow('expected data that does not hold itself, got an object')
  expect(copies).toBe(1)
})

test('an object may appear twice', () => {
  const shared = { id: 1n }
  expect(toJson([shared, { shared }])).toEqual([{ id: '1' }, { shared: { id: '1' } }])
})

test('numeric keys are kept, the highest array index too', () => {
  const value = [{ 1000: 1 }, { 1000: 1, 4294967294: 2 }]
  expect(toJson(value)).toStrictEqual(value)
})

test.each([
  ['with', Buffer],
  ['without', undefined],
])('bytes become hex %s Buffer', (_name, buffer) => {
  const bytes = Uint8Array.of(9, 0, 15, 171, 9).subarray(1, 4)
  vi.stubGlobal('Buffer', buffer)
  const json = toJson([bytes, new Uint8Array()])
  vi.unstubAllGlobals()
  expect(json).toEqual(['000fab', ''])
})
