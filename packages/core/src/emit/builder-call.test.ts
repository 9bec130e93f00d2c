import { expect, test } from 'vitest'
import { emitBuilderCall } from './builder-call.ts'

const authorization = [{ actor: 'alice', permission: 'active' }]
const TEXTS = ['"x"', "it's", 'ends in \\', 'a\nb', '</script>', '\u202e', '*/', '__proto__', '1', '']

function argumentsOf(key, data) {
  const code = emitBuilderCall('shop', key, authorization, data)
  return new Function('shop', `return ${code}`)({ [key]: (...args) => args })
}

test('short values stay on a line, and long ones get a line for each part', () => {
  const data = {
    buyer: 'bob',
    lines: [{ item: '18446744073709551615', count: 1, note: 'gift' }],
    tags: [1, 2],
  }
  expect(emitBuilderCall('shop', 'order_place', authorization, data).split('\n')).toEqual([
    'shop.order_place(',
    '  [{ actor: "alice", permission: "active" }],',
    '  {',
    '    buyer: "bob",',
    '    lines: [',
    '      {',
    '        item: "18446744073709551615",',
    '        count: 1,',
    '        note: "gift",',
    '      },',
    '    ],',
    '    tags: [1, 2],',
    '  },',
    ')',
  ])
})

test.each(TEXTS)('%j stays text as an action, a key and a value', (text) => {
  const data = { [text]: text, more: [[text, { [text]: text.repeat(50) }]] }
  expect(argumentsOf(text, data)).toEqual([authorization, data])
})

test.each([
  { true: true, false: false, null: null, 1: 1, '-1': -1, '"x"': 'x' },
  { floats: [-0, Number.NaN, -Infinity, 1e21, 5e-324] },
  { none: [], empty: {} },
])('%j is the value that the call passes', (data) => {
  expect(argumentsOf('buy', data)).toEqual([authorization, data])
})
