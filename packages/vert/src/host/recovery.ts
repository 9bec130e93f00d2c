// A node recovers the key from a signature, and compares it with the expected one. The emulator (@proton/vert 0.3.24,
// vm.ts) verifies the signature instead, which lets a wrong recovery byte pass, and it knows only K1 keys.
import { encode, type Read, readBytes, readVaruint32, writeBytes } from '@abi2ts/runtime/codec'
import { isRecord } from '@abi2ts/text'
import type { ECDSA } from '@noble/curves/abstract/weierstrass.js'
import { p256 } from '@noble/curves/nist.js'
import { secp256k1 } from '@noble/curves/secp256k1.js'
import { bytesToNumberBE, equalBytes } from '@noble/curves/utils.js'
import { sha256 } from '@noble/hashes/sha2.js'
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js'
import { base64urlnopad } from '@scure/base'
import type { HostFunctions, Machine } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'
import { unpack } from '../node/unpack.ts'
import { putPart, putWhole, separateSpans } from './memory.ts'

const [K1, R1, WEBAUTHN] = [0, 1, 2]
const COMPACT_SIZE = 65
/**
 * The most bytes that a WebAuthn signature's authenticator data and client JSON may have together. Leap 5.0.3,
 * chain_plugin.cpp: the default of `maximum-variable-signature-length`.
 */
const MAX_VARIABLE_SIZE = 16_384
const SCHEME = 'https://'

function demand(holds: boolean, message: string): asserts holds {
  if (!holds) throw new NodeFault('assert_exception', message)
}

const hasRecoveryByte = (compact: Uint8Array): boolean => compact[0]! >= 27 && compact[0]! <= 34

/** Recovers the public key's point, or returns `undefined`. `compact` is a recovery byte, followed by r and s. */
function pointOf(
  curve: ECDSA,
  compact: Uint8Array,
  digest: Uint8Array,
  isCompressed = true,
): Uint8Array | undefined {
  if (!hasRecoveryByte(compact)) return undefined
  const recovery = compact[0]! - 27
  return attempt(() => {
    const signature = curve.Signature.fromBytes(compact.subarray(1)).addRecoveryBit(recovery & 3)
    return signature.recoverPublicKey(digest).toBytes(isCompressed)
  })
}

const NO_KEY = 'unable to reconstruct public key from signature'

function packedKey(type: number, point: Uint8Array | undefined, ...more: Uint8Array[]): Uint8Array {
  if (!point) throw new NodeFault('exception', NO_KEY)
  return concatBytes(Uint8Array.of(type), point, ...more)
}

function attempt<T>(parse: () => T): T | undefined {
  try {
    return parse()
  } catch {
    return undefined
  }
}

function webAuthnKey(
  compact: Uint8Array,
  authData: Uint8Array,
  json: Uint8Array,
  digest: Uint8Array,
): Uint8Array {
  if (authData.length + json.length > MAX_VARIABLE_SIZE) {
    throw new NodeFault(
      'sig_variable_size_limit_exception',
      'signature variable length component size greater than subjective maximum',
    )
  }
  const client: unknown = attempt(() => JSON.parse(new TextDecoder().decode(json)))
  demand(isRecord(client), 'Failed to parse client data JSON')
  const { type, challenge, origin } = client
  demand(type === 'webauthn.get', 'webauthn signature type not an assertion')
  const signedFor = attempt(() => base64urlnopad.decode((challenge as string).replace(/={1,2}$/, '')))
  demand(signedFor !== undefined && equalBytes(signedFor, digest), 'Wrong webauthn challenge')
  demand(typeof origin === 'string' && origin.startsWith(SCHEME), `webauthn origin must begin with ${SCHEME}`)
  const party = utf8ToBytes(origin.slice(SCHEME.length).replace(/:[^:]*$/, ''))
  demand(authData.length >= 37, 'auth_data not as large as required')
  demand(equalBytes(authData.subarray(0, 32), sha256(party)), "webauthn rpid hash doesn't match origin")

  // The key records whether the user was verified (2), only present (1), or neither (0).
  const presence = authData[32]! & 4 ? 2 : authData[32]! & 1
  const point =
    compact[0]! < 31 ? undefined : pointOf(p256, compact, sha256(concatBytes(authData, sha256(json))))
  return packedKey(WEBAUTHN, point, Uint8Array.of(presence), encode('rpid', writeBytes, party))
}

/** Takes a packed signature, and gives a packed key. */
function recoveredKey(signature: Uint8Array, digest: Uint8Array): Uint8Array {
  const read: Read<[type: number, compact: Uint8Array, ...more: Uint8Array[]]> = (reader, key) => {
    const type = readVaruint32(reader, key)
    demand(type <= WEBAUTHN, `unknown signature type ${type}`)
    const compact = reader.view(COMPACT_SIZE, key).slice()
    return type === WEBAUTHN
      ? [type, compact, readBytes(reader, key), readBytes(reader, key)]
      : [type, compact]
  }
  const [type, compact, authData, json] = unpack('signature', read, signature)
  if (authData && json) return webAuthnKey(compact, authData, json, digest)
  if (type === R1) {
    // Leap 5.0.3, elliptic_r1.cpp: only an R1 signature must have a low s.
    const isLow = bytesToNumberBE(compact.subarray(33)) <= p256.Point.Fn.ORDER >> 1n
    if (!isLow) throw new NodeFault('exception', 'invalid high s-value encountered in r1 signature')
  }
  const point = pointOf(type === K1 ? secp256k1 : p256, compact, digest)
  // Leap 5.0.3, elliptic_secp256k1.cpp: once the recovery byte has passed, a failure has an assertion's error code.
  if (type === K1 && hasRecoveryByte(compact)) demand(point !== undefined, NO_KEY)
  return packedKey(type, point)
}

export function recoveryFunctions(machine: Machine): HostFunctions {
  const recover = (digest: number, signature: number, size: number): Uint8Array =>
    recoveredKey(machine.bytes(signature, size), machine.bytes(digest, 32))

  return {
    assert_recover_key(digest: number, signature: number, size: number, key: number, keySize: number) {
      const recovered = recover(digest, signature, size)
      if (!equalBytes(recovered, machine.bytes(key, keySize).subarray(0, recovered.length)))
        throw new NodeFault('crypto_api_exception', 'Error expected key different than recovered key')
    },
    recover_key(digest: number, signature: number, size: number, key: number, keySize: number) {
      const recovered = recover(digest, signature, size)
      const room = machine.bytes(key, keySize)
      // A WebAuthn key has no fixed size, so it may be cut to fit. The caller learns its whole size from the result.
      if (room.length < (recovered[0] === WEBAUTHN ? 33 : recovered.length)) {
        throw new NodeFault(
          'wasm_execution_error',
          'destination buffer must at least be able to hold an ECC public key',
        )
      }
      putPart(room, recovered)
      return recovered.length
    },
    k1_recover(...pairs: number[]) {
      const [compact, digest, room] = separateSpans(machine, pairs) as [Uint8Array, Uint8Array, Uint8Array]
      const point =
        compact.length === COMPACT_SIZE && digest.length === 32 && pointOf(secp256k1, compact, digest, false)
      return point && putWhole(room, point) <= room.length ? 0 : -1
    },
  }
}
