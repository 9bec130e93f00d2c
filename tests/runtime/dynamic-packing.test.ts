import { ABI, Bytes, Serializer } from '@wharfkit/antelope'
import { Api } from 'eosjs'
import { expect, test } from 'vitest'
import { loadContract, packAbi, unpackAbi } from '../../src/dynamic.ts'
import { parseAbi } from '../../src/index.ts'
import { isName } from '../../src/values.ts'
import { abiOf, wildAbi } from '../support/abi/abis.ts'
import { corpusAbis, corpusDir } from '../support/abi/corpus.ts'
import { seeded } from '../support/abi/random.ts'
import { fixture } from '../support/project/paths.ts'

const hex = (bytes) => Buffer.from(bytes).toString('hex')
const eosjs = new Api({ rpc: {} })

/** eosjs fills in no defaults, and takes a version of its own chains only. */
function expectAsEosjs(given, label) {
  const abi = { ...given, version: 'eosio::abi/1.2' }
  const whole = parseAbi(abi)
  const packed = packAbi(abi)
  expect(hex(packed), label).toBe(hex(eosjs.jsonToRawAbi(whole)))
  const codes = whole.error_messages.map((entry) => ({ ...entry, error_code: expect.anything() }))
  expect(unpackAbi(packed), label).toEqual({ ...whole, error_messages: codes })
  expect(packAbi(unpackAbi(hex(packed))), label).toEqual(packed)
}

test.each(['shop', 'eosio.token', 'builtins', 'extensions', 'recursive', 'nesting', 'empty'])(
  '%s packs as eosjs packs it, and unpacks again',
  (name) => expectAsEosjs(fixture(name), name),
)

test('so do ABIs that nodes store but cannot use', () => {
  const random = seeded(8)
  for (let i = 0; i < 200; i++) {
    const abi = wildAbi(random)
    for (const entry of [...abi.actions, ...abi.tables, ...abi.action_results])
      entry.name = random.text('ab1', 3)
    expectAsEosjs(abi, `ABI ${i}`)
  }
})

test.skipIf(!corpusDir)('so does every ABI of the corpus', () => {
  const unpackable = corpusAbis().filter(({ file, abi }) => {
    const { actions, tables, action_results } = parseAbi(abi)
    if ([...actions, ...tables, ...action_results].every(({ name }) => isName(name)))
      return expectAsEosjs(abi, file)
    expect(() => eosjs.jsonToRawAbi(parseAbi(abi)), file).toThrow('Name should be')
    expect(() => packAbi(abi), file).toThrow('expected a name')
    return true
  })
  expect(unpackable.length).toBeLessThan(10)
})

test('error codes keep every digit, and extensions are taken in both spellings', () => {
  const error_messages = [7, '18446744073709551615'].map((error_code) => ({ error_code, error_msg: 'é' }))
  const abi = { ...parseAbi(abiOf({})), error_messages, abi_extensions: [[258, 'ab']] }
  const asEosjs = { ...abi, abi_extensions: [{ tag: 258, value: 'AB' }] }
  expect([abi, asEosjs].map((each) => hex(packAbi(each)))).toEqual(
    Array(2).fill(hex(eosjs.jsonToRawAbi(asEosjs))),
  )
  expect(unpackAbi(packAbi(abi))).toEqual(abi)
})

test('an ABI from before variants and results unpacks with both empty', () => {
  const abi = parseAbi(fixture('eosio.token'))
  const { variants: _variants, action_results: _results, ...first } = abi
  const old = eosjs.jsonToRawAbi(first)
  expect(old.length).toBe(packAbi(abi).length - 2)
  expect(unpackAbi(old)).toStrictEqual(abi)
})

test("WharfKit's ABI, whose names are objects, is taken as it is", () => {
  const packed = packAbi(fixture('shop'))
  const abi = Serializer.decode({ data: packed, type: ABI })
  expect(packAbi(abi)).toEqual(packed)
  for (const source of [abi, { account_name: 'c', abi }, Bytes.from(packed)])
    expect(loadContract(source, 'c').codecs.actions.price.encodeHex({ id: 1 })).toBe('0100000000000000')
})

test.each([
  [{ actions: [{ name: 'Buy', type: 'buy' }] }, 'abi.actions[0].name: expected a name'],
  [{ actions: [{ name: 'buy' }] }, 'actions[0].type: expected a string, got nothing'],
  [{ error_messages: [{ error_code: 2 ** 60 }] }, 'abi.error_messages[0].error_code: expected a uint64'],
  [{ ricardian_clauses: [{ id: 'a', body: 5 }] }, 'abi.ricardian_clauses[0].body: expected a string, got 5'],
  [{ abi_extensions: [[1, 'xy']] }, 'abi.abi_extensions[0]: expected a Uint8Array or hex text'],
])('what has no packed form is an error, and is never dropped: %j', (part, message) => {
  const pack = () => packAbi({ ...abiOf({}), ...part })
  expect(pack).toThrow(
    expect.objectContaining({ name: 'AbiError', message: expect.stringContaining(message) }),
  )
})
