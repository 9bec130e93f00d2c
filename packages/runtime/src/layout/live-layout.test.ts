import { expect, test } from 'vitest'
import { liveLayout } from './live-layout.ts'
import { shapeOf } from './shapes.ts'

test('heirs become unknown types once a million fields have been copied', { tags: ['bulk'] }, () => {
  const fields = Array.from({ length: 9999 }, (_, i) => ({ name: `f${i}`, type: 'uint8' }))
  const heirs = Array.from({ length: 30_000 }, (_, i) => ({ name: `heir${i}`, base: 'wide', fields: [] }))
  const { types } = liveLayout({ structs: [{ name: 'wide', fields }, ...heirs] })
  expect(shapeOf(types, 'heir97').fields).toHaveLength(9999)
  expect(shapeOf(types, 'heir98')).toEqual({ kind: 'leaf', name: 'heir98' })
})
