import { describe, expect, test } from 'vitest'
import { damage, seeded } from '#support/abi/random.ts'
import { packAbi } from '#support/clients/clients.ts'
import { fixture, fixtureText } from '#support/project/paths.ts'
import { AbiError } from '../diagnostics.ts'
import { generate } from '../generate.ts'
import { parseAbi } from './document.ts'

const text = fixtureText('shop')
const abi = fixture('shop')
const packed = Buffer.from(packAbi(abi))
const reply = (abi) => JSON.stringify({ account_name: 'shop', abi })
const moduleOf = (source) => generate(source, { account: 'shop' }).code

describe('the same module results from', () => {
  test.each(
    Object.entries({
      bytes: Buffer.from(text),
      'an ArrayBuffer': new TextEncoder().encode(text).buffer,
      'a parsed ABI': parseAbi(text),
      'a get_abi reply': reply(abi),
      'a get_raw_abi reply': reply(packed.toString('base64')),
      'a get_raw_abi reply with a surplus =': reply(`${packed.toString('base64')}=`),
      'a packed ABI': packed,
      'a packed ABI with a later section': Buffer.concat([packed, Buffer.of(1, 2, 3)]),
      'a packed ABI with an empty version': Buffer.concat([Buffer.of(0), packed.subarray(15)]),
      'a packed ABI as hex': `${packed.toString('hex')}\n`,
      'a byte-order mark': Buffer.from(`\uFEFF${text}`),
      'a byte-order mark in a string': `\uFEFF${text}`,
      'UTF-16': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'UTF-16, big-endian': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
      'UTF-16 with no mark': Buffer.from(text, 'utf16le'),
      'UTF-16, big-endian with no mark': Buffer.from(text, 'utf16le').swap16(),
      CRLF: text.replaceAll('\n', '\r\n'),
      'a Markdown fence': `\`\`\`json\n${text}\n\`\`\`\n`,
      'a Markdown fence amid prose': `The ABI:\r\n\r\n~~~\r\n${text}\r\n~~~\r\nEnjoy.`,
      comments: `// shop\n${text.replace('"types"', '/* aliases */ "types"')}`,
      'trailing commas': text.replace(/\}\n( *)\]/g, '},\n$1]'),
      'null sections': { ...abi, ricardian_clauses: null, error_messages: null, version: null },
      'unknown sections': { ...abi, kv_tables: {}, calls: [1], ____comment: 'x' },
      "another chain's version": { ...abi, version: 'other::abi/1.1' },
      'Latin-1 in Ricardian text': Buffer.from(text.replace('---\\n"', '---\\ncafé"'), 'latin1'),
    }),
  )('%s', (_name, source) => {
    expect(moduleOf(source)).toBe(moduleOf(text))
  })
})

test.each(
  [
    ['empty', '', 'x.abi: the ABI is empty.'],
    ['empty', Buffer.from('\uFEFF \n'), 'the ABI is empty'],
    ['syntax', '{\n  "structs": [{} {}]}', 'x.abi:2:18: broken JSON: expected ",".'],
    ['syntax', '{"structs": [', 'x.abi:1:14: broken JSON: the text ends early.'],
    ['syntax', 'ABI:\n```json\n{"structs" []}\n```', 'x.abi:3:12: broken JSON: expected ":".'],
    ['syntax', '```\n{}\n```\n```\n{}\n```', 'Markdown with more than one code block'],
    ['syntax', Buffer.from('\xff\xfe\0\0{\0\0\0', 'latin1'), 'the file is in UTF-32'],
    // 表示 in Shift-JIS
    ['syntax', Buffer.from('{\n"a":"\x95\x5c\x8e\xa6"}', 'latin1'), 'not UTF-8 (first at line 2)'],
    ['syntax', '// nothing', 'the text ends early'],
    ['syntax', '<!doctype html>', 'an HTML or XML page'],
    ['ethereum', '[{"type":"function","inputs":[]}]', 'an Ethereum ABI'],
    ['ethereum', '{"contractName":"A","abi":[{"type":"event"}]}', 'an Ethereum ABI'],
    ['wasm', Buffer.from('\0asm\x01\0\0\0'), 'WASM'],
    ['not-an-abi', '{"name":"app","version":"1.0.0","types":"a.d.ts"}', 'a package.json'],
    ['not-an-abi', 'null', 'expected a JSON object, got null'],
    ['not-an-abi', '{"code":500,"error":{"what":"Oops"}}', 'a node\'s error reply ("Oops")'],
    ['legacy', '{"structs":[{"name":"a","fields":{"x":"UInt64"}}]}', 'before EOSIO 1.0'],
    ['no-contract', '{"account_name":"alice"}', 'account "alice" has no contract'],
    ['no-contract', '{"account_name":"alice","abi":""}', 'account "alice" has no contract'],
    [
      'shape',
      '{"abi":{"structs":[\n{"name":"a","fields":[{"name":"x","type":5}]}]}}',
      'x.abi:2:42: structs[0].fields[0].type',
    ],
    [
      'shape',
      '{"structs":[], "actions":[{"name":"a"}]}',
      'x.abi:1:27: actions[0].type: expected a string, got nothing.',
    ],
    ['shape', '{"structs":[], "tables":{}}', 'tables: expected an array, got an object.'],
    ['packed', packed.subarray(0, 60), 'the packed ABI is damaged at abi.structs[0]'],
    ['packed', '{"account_name":"a","abi":"!!"}', 'not base64'],
    ['limit', ' '.repeat(16 * 2 ** 20 + 1), 'larger than the limit of 16 MiB'],
    ['limit', '['.repeat(4_000_000), 'x.abi:1:101: the JSON nests deeper'],
    ['limit', `${'['.repeat(50_000)}${']'.repeat(50_000)}`, 'the JSON nests deeper'],
    ['limit', { structs: [{ name: 'a'.repeat(3000) }] }, 'structs[0].name: longer than the limit'],
  ].map(([code, source, message]) => ({ code, source, message })),
)('$code: $message', ({ code, source, message }) => {
  const parse = () => parseAbi(source, { file: 'x.abi' })
  expect(parse).toThrow(message)
  expect(parse).toThrow(expect.objectContaining({ name: 'AbiError', code }))
})

describe('bytes that are not UTF-8', () => {
  const saved = (word) => Buffer.from(`{"structs":[],\r\n"about":"\xc3\xa9${word}"}`, 'latin1')
  const diagnosticsOf = (source) => generate(source, { account: 'shop', strict: true }).diagnostics

  test.each(['\x92s', '\xef\xbfs'])('give a note with their place, which strict lets pass', (word) => {
    const note = { severity: 'note', code: 'encoding', line: 2, column: 11 }
    expect(diagnosticsOf(saved(word))).toMatchObject([note])
    expect(diagnosticsOf(parseAbi(saved(word)))).toMatchObject([note])
  })

  test('are told from a U+FFFD that the file holds', () => {
    expect(diagnosticsOf(saved('\xef\xbf\xbd'))).toEqual([])
  })

  test('do not count among the warnings that strict stops at', () => {
    expect(() => generate(saved('\x92'), { account: 'Shop', strict: true })).toThrow('stops at 1 warning.')
  })
})

test('a __proto__ key is data', () => {
  expect(() => parseAbi('{"__proto__": {"structs": []},}')).toThrow('not an Antelope ABI')
})

test('a parsed ABI keeps its places and its account', () => {
  const parsed = parseAbi(reply({ actions: [{ name: 'a', type: 'b' }] }), { file: 'r.json' })
  expect(generate(parsed)).toMatchObject({
    account: 'shop',
    diagnostics: [{ file: 'r.json', line: 1, column: 61 }],
  })
})

test.each([
  ['JSON', Buffer.from(JSON.stringify(abi))],
  ['packed', packed],
])('damaged %s documents only ever raise our own error', { tags: ['bulk'] }, (_form, bytes) => {
  const random = seeded(5)
  let refused = 0
  for (let i = 0; i < 1500; i++) {
    try {
      moduleOf(damage(bytes, random))
    } catch (error) {
      if (!(error instanceof AbiError)) throw error
      refused++
    }
  }
  expect(refused).toBeGreaterThan(500)
})
