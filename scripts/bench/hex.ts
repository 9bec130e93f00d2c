import { createRequire } from 'node:module'
import { packAction } from 'abi2ts/runtime'
import { geometricMean, inTurns, micros, type Row, slowDown, speedUp, timeCalls } from './measure.ts'
import { reparsed, workloads } from './workloads.ts'

const ROUNDS = 15

interface Abieos {
  loadAbi(account: string, abi: object): boolean
  /** Calls `JSON.stringify`. */
  jsonToHex(account: string, type: string, value: object): string
  /** Calls `JSON.parse`. */
  hexToJson(account: string, type: string, hex: string): unknown
}

/** Value to hex and back, as `N_pack`, table pages and traces go, beside the native addon and `JSON.parse`. */
export async function benchHex(): Promise<Row[]> {
  const abieos: Abieos = createRequire(import.meta.url)('@eosrio/node-abieos').Abieos.getInstance()
  const rows: Row[] = []
  const besideAddon: number[] = []
  const besideJson: number[] = []

  for (const [index, { label, abi, type, codec, values, hasKeys }] of workloads().entries()) {
    const account = 'abcdefgh'[index]!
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
        ...speedUp(addon / ours, hasKeys ? 1.5 : 2),
      }
    }
    rows.push(
      row('Value to hex', times.pack, times.addonPack),
      row('Hex to value', times.unpack, times.addonUnpack, `, \`JSON.parse\` ${micros(times.json)}`),
    )
    // JSON holds a key as text, which spares it the hash and the base58.
    if (!hasKeys) besideJson.push(times.unpack / times.json)
  }
  return [
    ...rows,
    { what: 'Hex, geometric mean', ours: '', peer: 'abieos', ...speedUp(geometricMean(besideAddon), 3) },
    {
      what: 'Hex to value, geometric mean without the keys row',
      ours: '',
      peer: '`JSON.parse`',
      ...slowDown(geometricMean(besideJson), 1.2),
    },
  ]
}
