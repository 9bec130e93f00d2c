import { loadContract, packAbi } from 'abi2ts/dynamic'
import { besideAbieos, loadAbieos } from './hex.ts'
import { namedAbi } from './inputs.ts'
import { inTurns, micros, type Row, slowDown, timeCalls, timeOnce } from './measure.ts'
import { DYNAMIC, sizeRow } from './sizes.ts'
import { reparsed, workloads } from './workloads.ts'

const LOADS = 200

/** Repeats the `hex` benchmark with loaded contracts, and measures the time from an ABI to its first decoded value. */
export async function benchDynamic(): Promise<Row[]> {
  const loaded = workloads().map((load) => ({
    ...load,
    codec: loadContract(load.abi, 'c').codecs.types[load.type]!,
  }))
  // All loaded contracts share the same functions, and the engine runs those faster while they have seen only one type.
  // So every type is used once before any is timed, as in a real indexer.
  for (const { codec, values } of loaded) timeCalls(values, (value) => codec.decode(codec.encodeHex(value)))
  const { rows } = await besideAbieos(loaded, 1.5)
  const timed = [...rows, ...(await benchLoading())].map((row) => ({
    ...row,
    what: `\`loadContract\`. ${row.what}`,
  }))
  return [...timed, await sizeRow(...DYNAMIC, 20_000)]
}

async function benchLoading(): Promise<Row[]> {
  const abieos = loadAbieos()
  const abi = JSON.parse(namedAbi('eosio'))
  const packed = reparsed(Buffer.from(packAbi(abi)).toString('hex'))
  const { actions } = loadContract(abi, 'eosio').codecs
  const name = 'delegatebw' in actions ? 'delegatebw' : 'mintasset'
  const hex = actions[name]!.encodeHex(actions[name]!.decode(new Uint8Array(256)))

  const ours = (source: object | string): Promise<number> =>
    timeOnce(() => loadContract(source, 'eosio').codecs.actions[name]!.decode(hex))
  const addon = async (load: () => void): Promise<number> => {
    const time = await timeOnce(() => {
      load()
      abieos.hexToJson('eosio', name, hex)
    })
    abieos.deleteContract('eosio')
    return time
  }
  const times = await inTurns(LOADS, {
    parsed: () => ours(abi),
    addonParsed: () => addon(() => abieos.loadAbi('eosio', abi)),
    packed: () => ours(packed),
    addonPacked: () => addon(() => abieos.loadAbiHex('eosio', packed)),
  })
  const row = (form: string, time: number, peer: number): Row => ({
    what: `The system contract's ABI, ${form}, to its first action`,
    ours: micros(1000 * time),
    peer: `abieos ${micros(1000 * peer)}`,
    ...slowDown(time / peer, 1),
  })
  return [row('parsed', times.parsed, times.addonParsed), row('as hex', times.packed, times.addonPacked)]
}
