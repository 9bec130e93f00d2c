import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { type Abi, parseAbi } from 'abi2ts'
import { here } from './measure.ts'

const root = join(here, '../..')

/** The folder of real ABIs and recordings, if `ABI_CORPUS` names one. */
export const corpus = process.env.ABI_CORPUS && resolve(root, process.env.ABI_CORPUS)

export function fixtureAbi(name: string): string {
  return readFileSync(join(root, `fixtures/${name}.abi.json`), 'utf8')
}

/** The text of a contract's real ABI. Without the corpus, a fixture stands in for it. */
export function namedAbi(account: 'eosio.token' | 'eosio' | 'atomicassets'): string {
  if (corpus) return readFileSync(join(corpus, `named/${account}.abi.json`), 'utf8')
  return fixtureAbi(account === 'eosio.token' ? account : 'bench-rows')
}

/** The texts of many ABIs. Any node's reply around one is taken off, because abi2core reads only a bare ABI. */
export function manyAbis(): string[] {
  const folder = corpus ? join(corpus, 'abis') : join(root, 'fixtures')
  return readdirSync(folder)
    .filter((file) => !file.endsWith('.ts'))
    .map((file) => {
      const json = JSON.parse(readFileSync(join(folder, file), 'utf8'))
      return JSON.stringify(json.abi ?? json, null, 2)
    })
}

/** Spells a number in the characters that an Antelope name may have. */
export function nameDigits(n: number): string {
  return n.toString(5).replaceAll('0', 'x')
}

/** Makes a large ABI out of ten renamed copies of the given one. */
export function tenfold(text: string): string {
  const abi = parseAbi(text)
  const defined = new Set([...abi.structs, ...abi.variants].map(({ name }) => name))
  for (const alias of abi.types) defined.add(alias.new_type_name)
  const copies = [...'abcdefghij'].map((letter): Partial<Abi> => {
    const type = (spelling: string): string =>
      spelling.replace(/^\w+/, (name) => (defined.has(name) ? `${name}_${letter}` : name))
    const name = (index: number): string => `${letter}${nameDigits(index)}`
    return {
      types: abi.types.map((alias) => ({ new_type_name: type(alias.new_type_name), type: type(alias.type) })),
      structs: abi.structs.map((struct) => ({
        name: type(struct.name),
        base: type(struct.base),
        fields: struct.fields.map((field) => ({ ...field, type: type(field.type) })),
      })),
      variants: abi.variants.map((variant) => ({ name: type(variant.name), types: variant.types.map(type) })),
      actions: abi.actions.map((action, index) => ({
        ...action,
        name: name(index),
        type: type(action.type),
      })),
      tables: abi.tables.map((table, index) => ({ ...table, name: name(index), type: type(table.type) })),
      ricardian_clauses: abi.ricardian_clauses,
    }
  })
  const sections = (Object.keys(copies[0]!) as (keyof Abi)[]).map((key) => [
    key,
    copies.flatMap((copy): unknown => copy[key]),
  ])
  return JSON.stringify({ version: abi.version, ...Object.fromEntries(sections) }, null, 2)
}
