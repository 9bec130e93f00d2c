import { createHash } from 'node:crypto'
import { Numeric } from 'eosjs'

// Values differ from one another, so that no cache or branch predictor can learn a single one.

function bytesOf(seed: string): Buffer {
  return createHash('sha256').update(seed).digest()
}

function letters(
  seed: string,
  min: number,
  max: number,
  alphabet = 'abcdefghijklmnopqrstuvwxyz12345',
): string {
  const bytes = bytesOf(seed)
  const length = min + (bytes[0]! % (max - min + 1))
  return Array.from({ length }, (_, i) => alphabet[(bytes[i % 32]! + i) % alphabet.length]).join('')
}

function integer(seed: string, below: number): number {
  return bytesOf(seed).readUInt32LE() % below
}

function account(seed: string): string {
  return letters(seed, 5, 12)
}

function quantity(seed: string): string {
  return `${(integer(seed, 1e9) / 1e4).toFixed(4)} XPR`
}

function time(seed: string): string {
  return new Date(1.6e12 + integer(seed, 2e8) * 500).toISOString().slice(0, -1)
}

function publicKey(seed: string): string {
  return Numeric.publicKeyToString({ type: Numeric.KeyType.k1, data: Uint8Array.of(2, ...bytesOf(seed)) })
}

export function transfer(n: number): object {
  const memo = letters(`memo${n}`, 0, 40, 'payment for order ')
  return { from: account(`from${n}`), to: account(`to${n}`), quantity: quantity(`quantity${n}`), memo }
}

/** Every memo has accents, Japanese or emoji, and most rows are over 64 bytes. */
export function foreignTransfer(n: number): object {
  const words = ['café ', 'Überweisung ', '支払い ', 'order ', '🎉 ', 'спасибо ', 'for ', 'año ']
  const memo = [...bytesOf(`words${n}`).subarray(0, 2 + (n % 9))].map((byte) => words[byte % words.length])
  return { ...transfer(n), memo: `№${n} ${memo.join('')}` }
}

/** A row of the shop fixture's `orders`. */
export function order(n: number): object {
  const line = (position: number): object => ({
    item: String(integer(`item${n}.${position}`, 4e9) * 100),
    count: integer(`count${n}.${position}`, 500),
    note: (n + position) % 2 ? null : letters(`note${n}.${position}`, 5, 70, 'gift wrap, please '),
  })
  return {
    buyer: account(`buyer${n}`),
    lines: Array.from({ length: 1 + (n % 4) }, (_, position) => line(position)),
    id: String(n),
    total: { quantity: quantity(`total${n}`), contract: 'eosio.token' },
    paid: n % 2 > 0,
    placed: time(`placed${n}`),
  }
}

export function producer(n: number): object {
  const keys = [{ key: publicKey(`signing${n}`), weight: 1 }]
  return {
    owner: account(`owner${n}`),
    total_votes: integer(`votes${n}`, 1e9) * 1e9,
    producer_key: publicKey(`key${n}`),
    is_active: n % 3 > 0,
    url: `https://${account(`url${n}`)}.example`,
    unpaid_blocks: integer(`blocks${n}`, 5000),
    last_claim_time: time(`time${n}`),
    location: integer(`location${n}`, 900),
    producer_authority: ['block_signing_authority_v0', { threshold: 1, keys }],
  }
}

/** `pairKeys` names the two fields of a map's entry, which depend on the compiler's version. */
export function mintasset(n: number, pairKeys: readonly string[]): object {
  const attribute = (position: number): object => {
    const seed = `attribute${n}.${position}`
    const values = [
      ['string', letters(seed, 4, 46)],
      ['uint64', String(integer(seed, 4e9) * 1000)],
      ['string', letters(seed, 4, 12)],
      ['uint16', integer(seed, 60_000)],
      ['float64', integer(seed, 1e6) / 100],
    ]
    return {
      [pairKeys[0]!]: letters(`key${seed}`, 3, 10),
      [pairKeys[1]!]: values[(n + position) % values.length],
    }
  }
  return {
    authorized_minter: account(`minter${n}`),
    collection_name: account(`collection${n}`),
    schema_name: account(`schema${n}`),
    template_id: integer(`template${n}`, 1e6),
    new_asset_owner: account(`owner${n}`),
    immutable_data: [0, 1, 2, 3, 4, 5, 6].map(attribute),
    mutable_data: [7, 8, 9].map(attribute),
    tokens_to_back: [],
  }
}
