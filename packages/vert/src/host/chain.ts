import { encode, toHex, type Write, writeName, writeUint64 } from '@abi2ts/runtime/codec'
import { sha256 } from '@noble/hashes/sha2.js'
import { concatBytes } from '@noble/hashes/utils.js'
import type { Account } from '@proton/vert'
import { accountOf } from '../emulator/deployments.ts'
import type { HostFunctions } from '../emulator/machine.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue } from '../node/names.ts'
import type { Node } from '../node/node.ts'
import { activeSchedule } from '../node/producers.ts'
import { putPart, putWhole } from './memory.ts'

/**
 * The protocol features from before Leap 5, all of which count as active. The emulator has a list too (@proton/vert
 * 0.3.24, activatedFeatures.ts), but it holds the digests of the features' descriptions, and contracts ask by the
 * digest of the whole feature.
 */
const FEATURES = Object.values({
  PREACTIVATE_FEATURE: '0ec7e080177b2c02b278d5088611686b49d739925a92d9bfcacd7fc6b74053bd',
  ONLY_LINK_TO_EXISTING_PERMISSION: '1a99a59d87e06e09ec5b028a9cbb7749b4a5ad8819004365d02dc4379a8b7241',
  REPLACE_DEFERRED: 'ef43112c6543b88db2283a2e077278c315ae2c84719a8b25f25cc88565fbea99',
  NO_DUPLICATE_DEFERRED_ID: '4a90c00d55454dc5b059055ca213579c6ea856967712a56017487886a4d4cc0f',
  FIX_LINKAUTH_RESTRICTION: 'e0fb64b1085cc5538970158d05a009c24e276fb94e1a0bf6a528b48fbc4ff526',
  DISALLOW_EMPTY_PRODUCER_SCHEDULE: '68dcaa34c0517d19666e6b33add67351d8c5f69e999ca1e37931bc410a297428',
  RESTRICT_ACTION_TO_SELF: 'ad9e3d8f650687709fd68f4b90b41f7d825a365b02c23a636cef88ac2ac00c43',
  ONLY_BILL_FIRST_AUTHORIZER: '8ba52fe7a3956c5cd3a656a3174b931d3bb2abb45578befc59f283ecd816a405',
  FORWARD_SETCODE: '2652f5f96006294109b3dd0bbde63693f55324af452b799ee137a81a905eed25',
  GET_SENDER: 'f0af56d2c5a48d60a4a5b5c903edfb7db3a736a94ed589d0b797df33ff9d3e1d',
  RAM_RESTRICTIONS: '4e7bf348da00a945489b2a681749eb56f5de00b900014e137ddae39f48f69d67',
  WEBAUTHN_KEY: '4fca8bd82bbd181e714e283f83e1b45d95ca5af40fb89ad3977b653c448f78c2',
  WTMSIG_BLOCK_SIGNATURES: '299dcb6af692324b899b39f16d5a530a33062804e41f09dc97e9f156b4476707',
  ACTION_RETURN_VALUE: 'c3a6138c5061cf291310887c0b5c71fcaffeab90d5deb50d3b9e687cead45071',
  BLOCKCHAIN_PARAMETERS: '5443fcf88330c586bc0e5f3dee10e7f63c76c00249c87fe4fbf7f38c082006b4',
  GET_CODE_HASH: 'bcd2a26394b36614fd4894241d3c451ab0f6fd110958c3423073621a70826e99',
  CONFIGURABLE_WASM_LIMITS2: 'd528b9f6e9693f45ed277af93474fd473ce7d831dae2180cca35d907bd10cb40',
  CRYPTO_PRIMITIVES: '6bcb40a24e49c26d0a60513b6aeb8551d264e4717f306b81a37a5afb3b47cedc',
  GET_BLOCK_NUM: '35c2186cc36f7bb4aeaf4487b36e57039ccf45a9136aa856a5d569ecca55ef2b',
})

/**
 * The digest of DISABLE_DEFERRED_TRXS_STAGE_1. Leap 5.0.3, apply_context.cpp: on a chain that has activated it,
 * `send_deferred` does nothing.
 */
const NO_DEFERRED = 'fce57d2331667353a0eac6b4209b67b843a7262a848af0a49a6e2fa9f6584eb4'

const writeCodeHash: Write<Account | undefined> = (writer, account, key) => {
  writer.varuint(0) // the struct's version
  writeUint64(writer, BigInt(account?.codeSequence ?? 0), key)
  writer.append(account?.wasm ? sha256(new Uint8Array(account.wasm)) : new Uint8Array(32))
  writer.append(new Uint8Array(2)) // the machine's type and version
}

/** The host functions that ask about the chain, and for which the emulator throws or gives a wrong answer. */
export function chainFunctions(node: Node): HostFunctions {
  const { blockchain, machine } = node

  return {
    get_active_producers(pointer: number, size: number) {
      const names = activeSchedule(node).producers.map((name) => encode('producer', writeName, name))
      return putPart(machine.bytes(pointer, size), concatBytes(...names))
    },
    is_feature_activated: (digest: number) =>
      FEATURES.includes(toHex(machine.bytes(digest, 32))) || machine.functions.is_feature_activated!(digest),
    // The emulator writes the result even if there is no room for it. A node does not (Leap 5.0.3,
    // webassembly/authorization.cpp).
    get_code_hash(account: bigint, _version: number, pointer: number, size: number) {
      const packed = encode('code hash', writeCodeHash, accountOf(blockchain, nameOfValue(account)))
      return putWhole(machine.bytes(pointer, size), packed)
    },
    // No transaction is ever deferred here. So each runs at the time that it is published, and there is none to cancel.
    publication_time: machine.functions.current_time!,
    cancel_deferred: () => false,
    send_deferred() {
      if (blockchain.protocolFeatures.includes(NO_DEFERRED)) return
      throw new NodeFault(
        'not_emulated',
        `@proton/vert lacks the host function send_deferred. If your chain ignores that call, add the digest of DISABLE_DEFERRED_TRXS_STAGE_1 to blockchain.protocolFeatures: ${NO_DEFERRED}`,
      )
    },
  }
}
