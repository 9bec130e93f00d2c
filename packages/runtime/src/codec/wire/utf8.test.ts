import { expect, test } from 'vitest'
import { damage, seeded } from '#support/abi/random.ts'
import { decodeByHand, decodeUtf8, encodeUtf8 } from './utf8.ts'

const CHARACTERS = [...'az \u007f\u0080é\u07ff\u0800€\ud7ff\ue000\ufeff\uffff😀\u{10000}\u{10ffff}']
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

test("sound and damaged text is read as the platform's decoder reads it", () => {
  const random = seeded(1)
  for (let i = 0; i < 1500; i++) {
    const sound = Buffer.from(random.text(CHARACTERS, i === 0 ? 9000 : random.int(0, 12)))
    for (const bytes of [sound, damage(sound, random), random.bytes(4)]) {
      const padded = Uint8Array.from([0xe2, ...bytes, 0x80])
      for (const decode of [decodeUtf8, decodeByHand])
        expect(decode(padded, 1, padded.length - 1)).toBe(decoder.decode(bytes))
    }
  }
})

test('text is written as UTF-8, and a lone surrogate is refused', () => {
  const random = seeded(2)
  const bytes = new Uint8Array(400)
  for (let i = 0; i < 2000; i++) {
    const text = random.text('ab', random.pick([0, 60])) + random.text(CHARACTERS, random.int(0, 12))
    expect(Buffer.from(bytes.subarray(1, encodeUtf8(text, bytes, 1))).toString('hex')).toBe(
      Buffer.from(text).toString('hex'),
    )
  }
  for (const text of [
    '\ud83d',
    '\ude00',
    '\ud83da',
    '\ude00\ud83d',
    '\ud83d\ud83d\ude00',
    `${'a'.repeat(60)}\ud83d`,
  ])
    expect(encodeUtf8(text, bytes, 0)).toBe(-1)
})
