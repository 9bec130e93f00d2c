import { type Abi, generate, parseAbi } from 'abi2ts'
import type { Codec } from 'abi2ts/runtime'
import { fixtureAbi, namedAbi } from './inputs.ts'
import { importModule } from './modules.ts'
import { foreignTransfer, mintasset, order, producer, transfer } from './values.ts'

const VALUES = 500

export interface Workload {
  label: string
  abi: Abi
  type: string
  codec: Codec<object, unknown>
  values: object[]
  hasKeys: boolean
}

/** A copy whose strings are flat and unshared, as a program has them after parsing a reply. */
export function reparsed<T>(value: T): T {
  return JSON.parse(JSON.stringify(value))
}

function workload(label: string, text: string, type: string, make: (n: number) => object): Workload {
  const abi = parseAbi(text)
  const { code } = generate(abi, { account: 'c', codecs: true })
  const { c_codecs } = importModule<{ c_codecs: { types: Record<string, Workload['codec']> } }>(code)
  const values = reparsed(Array.from({ length: VALUES }, (_, n) => make(n)))
  return { label, abi, type, codec: c_codecs.types[type]!, values, hasKeys: make === producer }
}

export function workloads(): Workload[] {
  const { structs } = parseAbi(namedAbi('atomicassets'))
  const pairKeys = structs.find(({ name }) => name.startsWith('pair_string_'))!.fields.map(({ name }) => name)
  return [
    workload('`transfer`', namedAbi('eosio.token'), 'transfer', transfer),
    workload('`transfer`, not ASCII', namedAbi('eosio.token'), 'transfer', foreignTransfer),
    workload('an `orders` row', fixtureAbi('shop'), 'order', order),
    workload('`mintasset`', namedAbi('atomicassets'), 'mintasset', (n) => mintasset(n, pairKeys)),
    workload('a `producers` row, with keys', namedAbi('eosio'), 'producer_info', producer),
  ]
}
