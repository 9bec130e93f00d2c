import { expect, test } from 'vitest'
import { writeUint8 } from '../codec/index.ts'
import { findIssues } from './issues.ts'

test('extensions that are left out too early count against the limit of 1,000 faults', () => {
  const extensions = Array.from({ length: 3000 }, (_, i) => [`e${i}`, 'uint8$'])
  const types = { s: { fields: [['first', 'uint8'], ...extensions, ['last', 'uint8']] } }
  const issues = findIssues(types, 's', { first: 256, last: 1 }, { uint8: writeUint8 }, {})
  expect(issues).toHaveLength(1000)
  expect(issues.slice(0, 2).map(({ path }) => path)).toEqual([['first'], ['e0']])
})
