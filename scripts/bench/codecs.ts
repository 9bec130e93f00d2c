import { ABI, Serializer } from '@wharfkit/antelope'
import { Serialize } from 'eosjs'
import { geometricMean, inTurns, micros, type Row, speedUp, timeCalls } from './measure.ts'
import { type Workload, workloads } from './workloads.ts'

const { SerialBuffer } = Serialize

const ROUNDS = 9

type Coder = { encode(value: object): Uint8Array; decode(bytes: Uint8Array): unknown }

/** Each library is used in its fastest ordinary way: its types are resolved once, and eosjs reuses one buffer. */
function codersOf({ abi, type, codec }: Workload): Record<'ours' | 'eosjs' | 'wharfkit', Coder> {
  const eosjs = Serialize.getTypesFromAbi(Serialize.createInitialTypes(), abi as never).get(type)!
  const utf8 = { textEncoder: new TextEncoder(), textDecoder: new TextDecoder() }
  const buffer = new SerialBuffer(utf8)
  const wharfkit = ABI.from(abi as never)
  return {
    ours: codec,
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

/** Times encoding to bytes and decoding from them, compared with the libraries that wallets use. */
export async function benchCodecs(): Promise<Row[]> {
  const rows: Row[] = []
  const ratios: number[] = []
  for (const workload of workloads()) {
    const { label, values, hasKeys } = workload
    const coders = codersOf(workload)
    const packed = values.map(coders.ours.encode)
    for (const peer of [coders.eosjs, coders.wharfkit]) {
      const isSame = values.every((value, i) => Buffer.compare(peer.encode(value), packed[i]!) === 0)
      if (!isSame) throw new Error(`the peers pack ${label} differently`)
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
      // Values with keys are left out of the mean. eosjs is so slow at their checksums that they would inflate our lead.
      if (!hasKeys) ratios.push(eosjs / ours)
      const peer = `eosjs ${micros(eosjs)}, WharfKit ${micros(wharfkit)}`
      rows.push({
        what: `${verb} ${label}`,
        ours: micros(ours),
        peer,
        ...speedUp(Math.min(eosjs, wharfkit) / ours, 3),
      })
    }
  }
  const what = 'Bytes, geometric mean without the keys row'
  return [...rows, { what, ours: '', peer: 'eosjs', ...speedUp(geometricMean(ratios), 5) }]
}
