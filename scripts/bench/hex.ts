import { createRequire } from 'node:module'
import { packAction } from 'abi2ts/runtime'
import { geometricMean, inTurns, micros, type Row, slowDown, speedUp, timeCalls } from './measure.ts'
import { reparsed, type Workload, workloads } from './workloads.ts'

const ROUNDS = 15

interface Abieos {
  /** Calls `JSON.stringify`. */
  loadAbi(account: string, abi: object): boolean
  loadAbiHex(account: string, abi: string): boolean
  deleteContract(account: string): boolean
  /** Calls `JSON.stringify`. */
  jsonToHex(account: string, type: string, value: object): string
  /** Calls `JSON.parse`. */
  hexToJson(account: string, type: string, hex: string): unknown
}

export function loadAbieos(): Abieos {
  return createRequire(import.meta.url)('@eosrio/node-abieos').Abieos.getInstance()
}

/**
 * Times encoding to hex and decoding from it, as `N_pack`, table pages and traces do, compared with abieos and
 * `JSON.parse`.
 */
export async function benchHex(): Promise<Row[]> {
  const { rows, besideJson } = await besideAbieos(workloads(), 2)
  const what = 'Hex to value, geometric mean without the keys row'
  return [...rows, { what, ours: '', peer: '`JSON.parse`', ...slowDown(besideJson, 1.2) }]
}

/** Compares each workload with abieos. `least` is the speed-up that a workload without keys must reach. */
export async function besideAbieos(
  loads: Workload[],
  least: number,
): Promise<{ rows: Row[]; besideJson: number }> {
  const abieos = loadAbieos()
  const account = 'c'
  const rows: Row[] = []
  const besideAddon: number[] = []
  const besideJson: number[] = []

  for (const { label, abi, type, codec, values, hasKeys } of loads) {
    abieos.loadAbi(account, abi)
    const codecs = { [type]: codec }
    const actions = values.map((data) => ({ account, name: type, authorization: [], data }))
    const hexes = reparsed(values.map(codec.encodeHex))
    const texts = reparsed(values.map((value) => JSON.stringify(value)))
    if (values.some((value, i) => abieos.jsonToHex(account, type, value).toLowerCase() !== hexes[i])) {
      throw new Error(`abieos packs ${label} differently`)
    }

    const times = await inTurns(ROUNDS, {
      pack: () => timeCalls(actions, (action) => packAction(codecs, action)),
      addonPack: () => timeCalls(values, (value) => abieos.jsonToHex(account, type, value)),
      unpack: () => timeCalls(hexes, codec.decode),
      addonUnpack: () => timeCalls(hexes, (hex) => abieos.hexToJson(account, type, hex)),
      json: () => timeCalls(texts, (text) => JSON.parse(text)),
    })
    const row = (what: string, ours: number, addon: number, more = ''): Row => {
      besideAddon.push(addon / ours)
      const peer = `abieos ${micros(addon)}${more}`
      return {
        what: `${what}: ${label}`,
        ours: micros(ours),
        peer,
        ...speedUp(addon / ours, hasKeys ? 1.5 : least),
      }
    }
    rows.push(
      row('Value to hex', times.pack, times.addonPack),
      row('Hex to value', times.unpack, times.addonUnpack, `, \`JSON.parse\` ${micros(times.json)}`),
    )
    // Values with keys are not compared with `JSON.parse`. JSON holds a key as text, so it needs no hash and no base58.
    if (!hasKeys) besideJson.push(times.unpack / times.json)
    abieos.deleteContract(account)
  }
  rows.push({
    what: 'Hex, geometric mean',
    ours: '',
    peer: 'abieos',
    ...speedUp(geometricMean(besideAddon), 3),
  })
  return { rows, besideJson: geometricMean(besideJson) }
}
