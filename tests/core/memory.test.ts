import { once } from 'node:events'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '#support/project/paths.ts'
import { startNode } from '#support/project/process.ts'

const DONE = /^done$/
const TOO_MANY = /^limit: .*limit of 750000 parts/

// Running out of memory aborts the process, so each case has one of its own.
test.each([
  ['load', 'heirs with suffixes', DONE],
  ['load', 'a million inherited fields', DONE],
  ['load', 'empty aliases', TOO_MANY],
  ['load', 'empty structs', TOO_MANY],
  ['load', 'empty members', TOO_MANY],
  ['load', 'empty clauses', TOO_MANY],
  ['load', 'suffixes', TOO_MANY],
  ['lint', 'spaces', DONE],
  ['lint', 'line breaks', DONE],
  ['lint', 'escapes', DONE],
  ['parse', 'empty objects', /^limit: .*1500000 keys and values/],
  ['generate', 'a million inherited fields', DONE],
  ['generate', 'inherited long names', /^limit: .*too large for a module/],
  [
    'generate with every switch',
    'a million inherited fields',
    /^limit: .*too large for a module with codecs/,
  ],
  ['diff', 'a million inherited fields', DONE],
  ['diff', 'faults', /^limit: .*100000 places/],
])('%s, on %s, keeps within a heap of 512 MB', { tags: ['bulk'] }, async (job, abi, outcome) => {
  const node = startNode(
    ['--max-old-space-size=512', join(root, 'tests/support/abi/huge-abis.mjs'), job, abi],
    root,
  )
  await once(node.child, 'close')
  expect(node.output().trim()).toMatch(outcome)
})
