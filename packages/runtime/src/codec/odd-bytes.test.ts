import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { corpusDir, corpusJson } from '#support/abi/corpus.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { keyText } from '#support/clients/clients.ts'
import { loadContract } from '../../../core/src/dynamic/index.ts'
import { CodecError } from '../errors/index.ts'
import * as rt from './index.ts'

const PARTS = {
  aliases: { maybe: 'uint8?', small: 'uint8' },
  structs: { inner: { a: 'uint8' }, empty: {} },
  variants: { choice: ['uint8', 'string'] },
}

const MAKERS = {
  generated: (abi) => load(abi, { codecs: true }).c_codecs,
  loaded: (abi) => loadContract(abi, 'c').codecs,
}

const XPR = '0458505200000000'
const ONE = '0100000000000000'

describe.each(Object.keys(MAKERS))('%s codecs', (maker) => {
  const made = new Map()
  /** The codecs of an action and a table whose one field `v` has the type. */
  function codecsOf(type) {
    if (made.has(type)) return made.get(type)
    const structs = { ...PARTS.structs, s: { v: type } }
    const { actions, tables } = MAKERS[maker](
      abiOf({ ...PARTS, structs, actions: { a: 's' }, tables: { t: 's' } }),
    )
    return made.set(type, { action: actions.a, row: tables.t }).get(type)
  }

  test.each([
    ['varuint32', '8000', 0],
    ['varuint32', '8280808010', 2],
    ['varuint32', 'ffffffff7f', 2 ** 32 - 1],
    ['varint32', '8280808010', 1],
    ['varint32', '808080808001', 4],
    ['string', '82808080106869', 'hi'],
    ['bytes', '81808080707f', Uint8Array.of(127)],
    ['bitset', '828080801001', '01'],
    ['uint8[]', '82808080100102', [1, 2]],
    ['choice', '808080801007', ['uint8', 7]],
    ['public_key', `8080808010${'00'.repeat(33)}`, 'PUB_K1_11111111111111111111111111111111149Mr2R'],
    ['bool', 'ff', true],
    ['inner?', '2a07', { a: 7 }],
    ['choice?', '2a0007', ['uint8', 7]],
    ['small?', '2a07', 7],
    ['maybe?', '2a0107', 7],
    ['maybe?', '2a00', null],
  ])('contracts and nodes agree that the %s %s is %o', (type, hex, v) => {
    const { action, row } = codecsOf(type)
    expect([action.decode(hex), row.decode(hex)]).toEqual([{ v }, { v }])
  })

  test.each([
    ['varuint32', '808080808001', 8, 0],
    ['varuint32', `${'80'.repeat(64)}05`, 5, 0],
    ['string', '8280808080006869', 'hi', '\0h'],
    ['uint8[]', '81808080800007', [7], [0]],
    ['choice', '80808080800007', ['uint8', 7], ['uint8', 0]],
  ])('the %s %s is %o to a contract, and %o to a node', (type, hex, inAction, inRow) => {
    const { action, row } = codecsOf(type)
    expect([action.decode(hex).v, row.decode(hex).v]).toEqual([inAction, inRow])
    expect([hex, hex].map(row.decode)).toEqual([{ v: inRow }, { v: inRow }])
  })

  test.each([
    ['uint8?', '07', 7],
    ['bytes?', '00', new Uint8Array()],
    ['extended_asset?', `${ONE}${XPR}${'00'.repeat(8)}`, { quantity: '0.0001 XPR', contract: '' }],
  ])('the flag 42 before a %s is present in action data, and an error in a row', (type, hex, v) => {
    const { action, row } = codecsOf(type)
    expect(action.decode(`2a${hex}`)).toEqual({ v })
    expect(() => row.decode(`2a${hex}`)).toThrow('t.v: expected 0 or 1 as the flag of an optional, got 42')
  })

  test.each([
    ['asset', `${ONE}0458505200005a00`, '0.0001 XPR\\u0000\\u0000Z'],
    ['asset', `${ONE}0441205850520000`, '0.0001 A\\u0020XPR'],
    ['asset', `${'00'.repeat(8)}0000410000000000`, '0 \\u0000A'],
    ['asset', `${ONE}1358505200000000`, `0.${'0'.repeat(18)}1 XPR`],
    ['asset', `0000000000000080${XPR}`, '-922337203685477.5808 XPR'],
    ['symbol', '045850522c000000', '4,XPR\\u002c'],
    ['symbol', 'ff58505200000000', '255,XPR'],
    ['symbol_code', '58505200000000ff', 'XPR\\u0000\\u0000\\u0000\\u0000\\u00ff'],
    ['symbol_code', '4142434445464748', 'ABCDEFGH'],
  ])('the %s %s is %j, which encode and fromJson refuse', (type, hex, v) => {
    const { action, row } = codecsOf(type)
    expect([action.decode(hex), row.decode(hex)]).toEqual([{ v }, { v }])
    expect(() => action.encode({ v })).toThrow(CodecError)
    expect(() => action.fromJson({ v })).toThrow(CodecError)
  })

  test.each([
    ['symbol', '4,', '0400000000000000'],
    ['asset', '5 ', `05${'00'.repeat(15)}`],
    ['asset', '-0.05 ', 'fbffffffffffffff0200000000000000'],
    ['time_point', '-infinity', '0000000000000080'],
  ])("fromJson takes a node's %s %j, and encode does not", (type, v, hex) => {
    const { row } = codecsOf(type)
    expect(row.fromJson({ v })).toEqual(row.decode(hex))
    expect(() => row.encode({ v })).toThrow(CodecError)
  })

  test.each([
    ['asset', '0.0001 XPR\0\0Z', `${ONE}0458505200005a00`],
    ['asset', '0.0001 xpr', `${ONE}0478707200000000`],
    ['asset', '-922337203685477.5808 XPR', `0000000000000080${XPR}`],
    ['symbol', '255,XPR', 'ff58505200000000'],
    ['symbol_code', 'ABCDEFGH', '4142434445464748'],
  ])('the JSON of an executed action may hold the %s %j', (type, v, hex) => {
    const { action } = codecsOf(type)
    expect(rt.fromExecutedJson(action, { v })).toEqual(action.decode(hex))
    expect(() => action.fromJson({ v })).toThrow(CodecError)
  })

  test.skipIf(!corpusDir)('a row gives what a real node gave', { tags: ['bulk'] }, () => {
    // A node cuts digits from floats and times, drops invalid UTF-8 and an eighth letter, and misreads `T[N]`.
    const isLossy = ({ type, hex }, v) =>
      /^(?:float(?:32|64)|time_point\b|uint8\[2)/.test(type) ||
      hex === '4142434445464748' ||
      /\uFFFD/.test(JSON.stringify(`${v}`))
    const cases = corpusJson('node/values.json').cases.filter((entry) => 'json' in entry)
    for (const entry of cases) {
      const { row } = codecsOf(entry.type)
      const decoded = row.decode(entry.hex)
      if (entry.type === 'uint8[2]') continue
      const parsed = row.fromJson({ v: entry.json })
      if (!isLossy(entry, decoded.v)) expect(decoded, `${entry.type} ${entry.hex}`).toEqual(parsed)
    }
    expect(cases.length).toBeGreaterThan(200)
  })
})

test('a table codec of an earlier release, which is not marked as one, can be read as a node does', () => {
  const codec = rt.createCodec('t', rt.writeUnknown, (reader, key) =>
    rt.readOptional(reader, key, rt.readUint8),
  )
  expect(codec.decode('2a07')).toBe(7)
  expect(() => rt.decodeAsNode(codec, '2a07')).toThrow('got 42')
})

describe('WebAuthn keys', () => {
  const codec = rt.createCodec('k', rt.writePublicKey, rt.readPublicKey)
  const START = `02${'00'.repeat(2)}${'11'.repeat(31)}01`

  test('the text does not depend on how a length is spelled', () => {
    expect(codec.decode(`${START}8180808010ab`)).toBe(codec.decode(`${START}01ab`))
  })

  test('a text too long for encode still comes through the JSON of an executed action', () => {
    const text = codec.decode(`${START}80c001${'ab'.repeat(24_576)}`)
    expect(() => codec.encode(text)).toThrow(CodecError)
    expect(rt.fromExecutedJson(codec, text)).toBe(text)
  })

  test.each([1400, 2008, 2009, 5000])('a relying party of %i bytes is read as eosjs reads it', (length) => {
    const hex =
      START + rt.createCodec('b', rt.writeBytes, rt.readBytes).encodeHex(seeded(length).bytes(length))
    const text = codec.decode(hex)
    expect(text).toBe(keyText('publicKeyToString', 2, hex.slice(2)))
    expect(codec.encodeHex(text)).toBe(hex)
    expect(() => codec.encode(`${text.slice(0, -1)}0`)).toThrow('base58 with the right length and checksum')
  })
})

describe('an action that was executed', () => {
  const { actions } = MAKERS.generated(
    abiOf({
      structs: { note: { id: 'uint8', text: 'string', after: 'uint8' }, empty: {} },
      actions: { note: 'note', texts: 'string[]', empties: 'empty[]' },
    }),
  )

  test('may have a string whose length steps back, as proton-tsc reads it', () => {
    expect(rt.decodeExecuted(actions.note, '07faffffff0f')).toEqual({ id: 7, text: '', after: 7 })
    expect(() => rt.decodeExecuted(actions.note, '07f9ffffff0f')).toThrow('data ends early')
    expect(() => actions.note.decode('07faffffff0f')).toThrow('data ends early')
  })

  test('may not step back without end', () => {
    expect(() => rt.decodeExecuted(actions.texts, 'ffff03fbffffff0f')).toThrow('empty values or containers')
  })

  test('has a smaller allowance for empty values, since a whole page of actions is kept', () => {
    expect(rt.decodeExecuted(actions.empties, '8008')).toHaveLength(1024)
    expect(() => rt.decodeExecuted(actions.empties, 'ffff03')).toThrow(
      'empties[1071]: more than 1072 empty values or containers in 3 bytes',
    )
  })
})
