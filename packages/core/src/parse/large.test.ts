import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { diffAbi } from '../diff/diff.ts'
import { loadContract, packAbi, unpackAbi } from '../dynamic/index.ts'
import { generate, generateImport } from '../generate.ts'
import { lintAbi } from '../lint/lint.ts'
import { parseAbi, readDocument } from './document.ts'
import { parseJson } from './json.ts'

const MIB = 2 ** 20
const version = 'eosio::abi/1.2'
const range = (length, make) => Object.fromEntries(Array.from({ length }, (_, i) => make(i)))

describe('a packed ABI is read as a node reads it', () => {
  const abi = parseAbi(abiOf({ structs: { a: { b: 'bool' } } }))
  const hex = Buffer.from(packAbi(abi)).toString('hex')
  // The count of structs follows the version and the empty list of aliases.
  const at = 2 * (1 + version.length + 1)

  test.each(['00', '808000', '80808010', '80808080'])('with lengths that go on as %s', (rest) => {
    const spelled = [`8e${rest}${hex.slice(2)}`, `${hex.slice(0, at)}81${rest}${hex.slice(at + 2)}`]
    for (const packed of spelled)
      expect([unpackAbi(packed), parseAbi(packed), parseAbi(Buffer.from(packed, 'hex'))]).toEqual([
        abi,
        abi,
        abi,
      ])
  })
})

describe('a text of more than a megabyte', () => {
  const blanks = ' \t'.repeat(MIB)
  const escapes = 'a\\n\\u00e9\\"'.repeat(MIB / 8)

  test('keeps its values and places', () => {
    const body = `{"x":"${blanks.replaceAll('\t', '')} // /*",${blanks}"${escapes}":"${escapes}",\n${blanks}"structs":[]`
    const wanted = JSON.parse(`${body}}`)
    for (const text of [`${body}}`, `${body}, /* " [ */ // "\n}`]) {
      const { json, locate } = readDocument(text)
      expect(json).toEqual(wanted)
      expect(locate(['structs'])).toMatchObject({ line: 2, column: blanks.length + 11 })
    }
  })

  test.each(
    [
      [`["${escapes}\\x${escapes}"]`, '1:2: broken JSON: a string has a backslash that starts no escape'],
      [`["${escapes}\n"]`, '1:2: broken JSON: a string is not closed on its line'],
      [`["${escapes}`, '1:2: broken JSON: a string is not closed on its line'],
      [`[1/${blanks}]`, '1:3: broken JSON: unexpected text'],
      [`[${'0,'.repeat(1_500_000)}]`, 'more than the limit of 1500000 keys and values'],
    ].map(([text, message]) => ({ text, message })),
  )('is refused with $message', ({ text, message }) => {
    expect(() => parseJson(text)).toThrow(message)
  })
})

test('the size limit holds for every form of an ABI', () => {
  const large = { version, ricardian_clauses: Array(20).fill({ id: 'a', body: 'x'.repeat(MIB) }) }
  const reply = { account_name: 'c', abi: Buffer.alloc(20 * MIB).toString('base64') }
  for (const run of [
    () => packAbi(large),
    () => packAbi({ version, abi_extensions: Array(2000).fill([1, new Uint8Array(MIB)]) }),
    () => loadContract(large, 'c'),
    () => loadContract(reply),
    () => packAbi(reply),
    () => parseAbi(reply),
  ])
    expect(run).toThrow('larger than the limit of 16 MiB')
})

test('a list is counted before it is copied', () => {
  for (const section of ['types', 'structs', 'ricardian_clauses', 'error_messages', 'abi_extensions'])
    expect(() => parseAbi({ version, [section]: Array(1e9) })).toThrow('limit of 750000 parts')
})

test('each job has its own limit, towards which long names count', () => {
  const name = 'a'.repeat(2040)
  const abi = abiOf({ structs: { [name]: range(3000, (i) => [`f${i}`, 'bool']) } })
  expect(Object.keys(loadContract(abi, 'c').codecs.types)).toEqual([name])
  expect(lintAbi(abi).findings).toEqual([])
  expect(generate(abi, { account: 'c' }).diagnostics).toEqual([])
  expect(() => generate(abi, { account: 'c', codecs: true })).toThrow('too large for a module with codecs')
  expect(() => diffAbi(parseAbi(abi, { file: 'a.abi' }), abi)).toThrow(
    /^a\.abi: .* for diff: .* limit of 150000 parts/,
  )
})

test('text that must be escaped counts, also outside the ABI of an imported file', () => {
  const text = '\u007f'.repeat(3_000_000)
  const options = { account: 'c' }
  expect(() => generate({ version, error_messages: [{ error_code: 1, error_msg: text }] }, options)).toThrow(
    'too large',
  )
  expect(() => generateImport({ version, comment: text }, options)).toThrow('too large')
  expect(generate({ version, comment: text }, options).diagnostics).toEqual([])
})

test('warnings past 10,000 are counted', () => {
  const abi = abiOf({ structs: { a: range(10_005, (i) => [`f${i}`, 'nowhere']) } })
  const { diagnostics } = generate(abi, { account: 'c' })
  expect(diagnostics).toHaveLength(10_000)
  expect(diagnostics.at(-1).message).toContain('(and 5 more warnings)')
})

test('a change to inherited fields is counted in every heir', () => {
  const heirs = (type) =>
    abiOf({
      structs: { wide: range(1000, (i) => [`f${i}`, type]), ...range(60, (i) => [`s${i}`, {}]) },
      bases: range(60, (i) => [`s${i}`, 'wide']),
      tables: range(60, (i) => [`t${'abcdefgh'[i >> 3]}${'abcdefgh'[i & 7]}`, `s${i}`]),
    })
  const { changes } = diffAbi(heirs('int8'), heirs('bool'))
  expect(changes.reduce((sum, { more = 0 }) => sum + 1 + more, 0)).toBe(60_000)
  expect(new Set(changes.flatMap(({ affects }) => affects)).size).toBe(60)
})
