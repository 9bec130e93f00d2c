// The cryptographic host functions. The expected keys come from WharfKit, and the expected hashes from Node.js.
import { createHash } from 'node:crypto'
import { Bytes, PrivateKey } from '@wharfkit/antelope'
import { expect, test } from 'vitest'
import { hex, packed, probing, room } from '../support/vert/probe.ts'
import { failureOf } from '../support/vert/wat.ts'

const ORDERS = {
  K1: 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n,
  R1: 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n,
}

const { call, resultOf } = probing()
const sha256 = (bytes) => createHash('sha256').update(bytes).digest()
const bigEndian = (value, size) => hex(value.toString(16).padStart(size * 2, '0'))
const keyOf = (type) => new PrivateKey(type, Bytes.from(sha256(type)))
const digest = sha256('pay bob')

function changed(bytes, at, change) {
  const copy = Buffer.from(bytes)
  copy[at] = change(copy[at])
  return copy
}

const otherRecovery = (signature) => changed(signature, 1, (byte) => 31 + ((byte - 31) ^ 1))

/** The same signature with the other s, which is the high one. */
function mirrored(signature, type) {
  const s = ORDERS[type] - BigInt(`0x${signature.subarray(34, 66).toString('hex')}`)
  return Buffer.concat([otherRecovery(signature).subarray(0, 34), bigEndian(s, 32), signature.subarray(66)])
}

const asserted = (signature, key, signed = digest) => call('assert_recover_key', signed, [signature], [key])

test.each(['K1', 'R1'])('a %s key is recovered, by the recovery byte', async (type) => {
  const [signature, key] = [packed(keyOf(type).signDigest(digest)), packed(keyOf(type).toPublic())]
  const { result, after } = await call('recover_key', digest, [signature], [Buffer.alloc(34, 9)])
  expect([result, after[2]]).toEqual([34, key])
  await asserted(signature, key)
  await asserted(
    changed(signature, 1, (byte) => byte - 4),
    key,
  )

  for (const args of [
    [otherRecovery(signature), key],
    [signature, key, sha256('pay carol')],
    [signature, changed(key, 0, (tag) => 1 - tag)],
  ])
    expect((await failureOf(asserted(...args))).code).toBe(3230001)
  for (const byte of [26, 35])
    await expect(
      asserted(
        changed(signature, 1, () => byte),
        key,
      ),
    ).rejects.toThrow('unable to reconstruct')
  await expect(call('recover_key', digest, [signature], [room(33)])).rejects.toThrow('destination buffer')
  await expect(asserted(signature.subarray(0, 65), key)).rejects.toThrow('data ends early')
  await expect(
    asserted(
      changed(signature, 0, () => 3),
      key,
    ),
  ).rejects.toThrow('unknown signature type 3')
})

test('a high s passes for K1, and not for R1', async () => {
  const high = (type) =>
    asserted(mirrored(packed(keyOf(type).signDigest(digest)), type), packed(keyOf(type).toPublic()))
  await high('K1')
  await expect(high('R1')).rejects.toThrow('invalid high s-value')
})

function webAuthn({ party = 'shop.example', flags = 5, size = 37, ...client } = {}) {
  const challenge = digest.toString('base64url')
  const json = Buffer.from(
    JSON.stringify({ type: 'webauthn.get', challenge, origin: 'https://shop.example', ...client }),
  )
  const authData = Buffer.concat([sha256(party), Buffer.of(flags), room(4)]).subarray(0, size)
  const compact = keyOf('R1').signDigest(sha256(Buffer.concat([authData, sha256(json)]))).data.array
  return Buffer.concat([Buffer.of(2), compact, packed(authData, 'bytes'), packed(json, 'bytes')])
}

const webAuthnKey = (presence) =>
  Buffer.concat([
    Buffer.of(2),
    keyOf('R1').toPublic().data.array,
    Buffer.of(presence),
    packed('shop.example', 'string'),
  ])

test("a WebAuthn key is recovered with the user's presence and the site", async () => {
  const key = webAuthnKey(2)
  await asserted(webAuthn(), key)
  await asserted(mirrored(webAuthn(), 'R1'), key)
  await asserted(
    webAuthn({ origin: 'https://shop.example:8443', challenge: `${digest.toString('base64url')}=` }),
    key,
  )
  await asserted(webAuthn({ flags: 1 }), webAuthnKey(1))
  await asserted(webAuthn({ flags: 0 }), webAuthnKey(0))
  const { result, after } = await call('recover_key', digest, [webAuthn()], [room(33)])
  expect([result, after[2]]).toEqual([key.length, key.subarray(0, 33)])
})

test.each([
  [webAuthn({ flags: 1 }), 'expected key different than recovered key'],
  [otherRecovery(webAuthn()), 'expected key different than recovered key'],
  [changed(webAuthn(), 1, (byte) => byte - 4), 'unable to reconstruct'],
  [changed(webAuthn(), webAuthn().length - 1, () => 32), 'Failed to parse client data JSON'],
  [webAuthn({ type: 'webauthn.create' }), 'not an assertion'],
  [webAuthn({ challenge: sha256('pay carol').toString('base64url') }), 'Wrong webauthn challenge'],
  [webAuthn({ challenge: 7 }), 'Wrong webauthn challenge'],
  [webAuthn({ origin: 'http://shop.example' }), 'must begin with https://'],
  [webAuthn({ party: 'other.example' }), "rpid hash doesn't match origin"],
  [webAuthn({ size: 36 }), 'auth_data not as large as required'],
  [webAuthn({ more: 'a'.repeat(16_384) }), 'greater than subjective maximum'],
])('WebAuthn signature %# is refused', async (signature, why) => {
  await expect(asserted(signature, webAuthnKey(2))).rejects.toThrow(why)
})

test('k1_recover gives the whole point, or -1', async () => {
  const signature = packed(keyOf('K1').signDigest(digest)).subarray(1)
  const { result, after } = await call('k1_recover', [signature], [digest], [room(65)])
  expect([result, after[2].subarray(0, 33)]).toEqual([
    0,
    changed(keyOf('K1').toPublic().data.array, 0, () => 4),
  ])
  expect(await resultOf('k1_recover', [signature], [digest], [room(64)])).toBe(-1)
  expect(await resultOf('k1_recover', [room(65)], [digest], [room(65)])).toBe(-1)
})

test.each(['sha1', 'sha256', 'sha512', 'ripemd160'])('%s', async (name) => {
  const hash = createHash(name).update(digest).digest()
  expect((await call(name, [digest], room(hash.length))).after[1]).toEqual(hash)
  await call(`assert_${name}`, [digest], hash)
  expect(await failureOf(call(`assert_${name}`, [room(1)], hash))).toMatchObject({ code: 3230001 })
})

test('sha3 fills the room that it has, and is Keccak only for 1', async () => {
  const hashed = async (size, keccak) => (await call('sha3', [room(0)], [room(size)], keccak)).after[1]
  const hash = createHash('sha3-256').digest()
  expect([await hashed(32, 0), await hashed(4, 2)]).toEqual([hash, hash.subarray(0, 4)])
  expect(await hashed(4, 1)).toEqual(hex('c5d24601'))
})

test.each([
  [3n, 5n, 7n, 1],
  [300n, 1n, 7n, 2],
  [0n, 0n, 7n, 1],
  [5n, 0n, 1n, 1],
  [2n ** 200n + 1n, 17n, 2n ** 2047n - 1n, 256],
])('mod_exp of %s, %s gives as many bytes as the modulus has', async (base, exponent, modulus, size) => {
  const args = [[bigEndian(base, size)], [bigEndian(exponent, 1)], [bigEndian(modulus, size)]]
  const { result, after } = await call('mod_exp', ...args, [room(size + 1)])
  expect([result, after[3]]).toEqual([
    0,
    Buffer.concat([bigEndian(base ** exponent % modulus, size), room(1)]),
  ])
  expect(await resultOf('mod_exp', ...args, [room(size - 1)])).toBe(-1)
})

test("mod_exp has a node's edges", async () => {
  const modExp = (...sizes) => call('mod_exp', ...sizes.map((size) => [room(size)]), [Buffer.alloc(1024, 1)])
  expect((await modExp(0, 0, 2)).after[3].subarray(0, 3)).toEqual(hex('000001'))
  expect((await modExp(1, 1, 0)).result).toBe(-1)
  await expect(modExp(1, 2, 1)).rejects.toThrow('exponent bit size cannot exceed')
  await expect(modExp(512, 128, 512)).rejects.toThrow('bit size too large')
})

test('blake2_f and the curve functions give -1 for a wrong size', async () => {
  // One compression is all of BLAKE2b for a short text. Its initial state is that of SHA-512.
  const words =
    '6a09e667f2bdc948bb67ae8584caa73b3c6ef372fe94f82ba54ff53a5f1d36f1510e527fade682d19b05688c2b3e6c1f1f83d9abfb41bd6b5be0cd19137e2179'
  const blake = (state, size) =>
    call(
      'blake2_f',
      12,
      [state],
      [Buffer.concat([digest, room(96)])],
      [hex('2000000000000000')],
      [room(8)],
      1,
      [room(size)],
    )
  const state = hex(words).swap64()
  expect((await blake(state, 64)).after[4]).toEqual(createHash('blake2b512').update(digest).digest())
  expect([(await blake(state, 63)).result, (await blake(room(65), 64)).result]).toEqual([-1, -1])

  const base = Buffer.concat([bigEndian(1n, 32), bigEndian(2n, 32)])
  const doubled = await call('alt_bn128_add', [base], [base], [room(64)])
  expect(await call('alt_bn128_mul', [base], [bigEndian(2n, 32)], [room(64)])).toMatchObject({
    result: 0,
    after: [base, bigEndian(2n, 32), doubled.after[2]],
  })
  expect(await resultOf('alt_bn128_add', [base], [room(0)], [room(64)])).toBe(-1)
  expect(await resultOf('alt_bn128_mul', [base], [room(31)], [room(64)])).toBe(-1)
})
