import { ABI, Serializer } from '@wharfkit/antelope'
import { generate, parseAbi } from 'abi2ts'
import { Serialize } from 'eosjs'
import { namedAbi } from './inputs.ts'
import { inTurns, type Row } from './measure.ts'
import { importModule } from './modules.ts'
import { mintasset, producer, transfer } from './values.ts'

const { SerialBuffer } = Serialize

const VALUES = 500
const ROUNDS = 15
const TURN_MS = 40

type Coder = { encode(value: object): Uint8Array; decode(bytes: Uint8Array): unknown }

/** Each peer gets its fastest ordinary use: types resolved once, and eosjs with one reused buffer. */
function codersOf(text: string, type: string): Record<'ours' | 'eosjs' | 'wharfkit', Coder> {
  const abi = parseAbi(text)
  const { c_codecs } = importModule(generate(abi, { account: 'c', codecs: true }).code)
  const eosjs = Serialize.getTypesFromAbi(Serialize.createInitialTypes(), abi as never).get(type)!
  const utf8 = { textEncoder: new TextEncoder(), textDecoder: new TextDecoder() }
  const buffer = new SerialBuffer(utf8)
  const wharfkit = ABI.from(abi as never)
  return {
    ours: c_codecs.types[type]!,
    eosjs: {
      encode(value) {
        buffer.length = 0
        eosjs.serialize(buffer, value)
        return buffer.array.slice(0, buffer.length)
      },
      decode: (array) => eosjs.deserialize(new SerialBuffer({ ...utf8, array })),
    },
    wharfkit: {
      encode: (object) => Serializer.encode({ abi: wharfkit, type, object }).array,
      decode: (data) => Serializer.decode({ abi: wharfkit, type, data }),
    },
  }
}

/** Microseconds for one call. Results are kept, so that no work can be optimised away. */
function timeCalls<T>(inputs: readonly T[], call: (input: T) => unknown): number {
  const results = new Array(inputs.length)
  const start = performance.now()
  let calls = 0
  for (; performance.now() - start < TURN_MS; calls += inputs.length) {
    for (let i = 0; i < inputs.length; i++) results[i] = call(inputs[i]!)
  }
  return ((performance.now() - start) * 1000) / calls
}

export async function benchCodecs(): Promise<Row[]> {
  const { structs } = parseAbi(namedAbi('atomicassets'))
  const pairKeys = structs.find(({ name }) => name.startsWith('pair_string_'))!.fields.map(({ name }) => name)
  const workloads = [
    ['`transfer`', 'eosio.token', 'transfer', transfer],
    ['a `producers` row', 'eosio', 'producer_info', producer],
    ['`mintasset`', 'atomicassets', 'mintasset', (n: number) => mintasset(n, pairKeys)],
  ] as const

  const rows: Row[] = []
  let product = 1
  for (const [label, account, type, make] of workloads) {
    const coders = codersOf(namedAbi(account), type)
    // Parsed from JSON, as a program would have them.
    const values: object[] = JSON.parse(JSON.stringify(Array.from({ length: VALUES }, (_, n) => make(n))))
    const packed = values.map(coders.ours.encode)
    for (const peer of [coders.eosjs, coders.wharfkit]) {
      const isSame = values.every((value, i) => Buffer.compare(peer.encode(value), packed[i]!) === 0)
      if (!isSame) throw new Error(`the peers pack ${type} differently`)
    }
    for (const verb of ['Encode', 'Decode']) {
      const turn =
        ({ encode, decode }: Coder) =>
        (): number =>
          verb === 'Encode' ? timeCalls(values, encode) : timeCalls(packed, decode)
      const { ours, eosjs, wharfkit } = await inTurns(ROUNDS, {
        ours: turn(coders.ours),
        eosjs: turn(coders.eosjs),
        wharfkit: turn(coders.wharfkit),
      })
      product *= eosjs / ours
      const peer = `eosjs ${eosjs.toFixed(1)} µs, WharfKit ${wharfkit.toFixed(1)} µs`
      rows.push({
        what: `${verb} ${label}`,
        ours: `${ours.toFixed(2)} µs`,
        peer,
        ...speedUp(eosjs / ours, 3),
      })
    }
  }
  return [
    ...rows,
    { what: 'Codecs, geometric mean', ours: '', peer: 'eosjs', ...speedUp(product ** (1 / rows.length), 5) },
  ]
}

function speedUp(ratio: number, least: number): Pick<Row, 'result' | 'target' | 'isMet'> {
  return { result: `${ratio.toFixed(1)}x as fast`, target: `≥ ${least}x`, isMet: ratio >= least }
}
