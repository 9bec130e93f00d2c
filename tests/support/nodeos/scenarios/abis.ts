// Which ABIs a node refuses, and with which error.
import { packAbi } from '../../../../src/dynamic.ts'
import { abiOf, wildAbi } from '../../abi/abis.ts'
import { aliasChainOf } from '../../abi/lint-cases.ts'
import { seeded } from '../../abi/random.ts'
import { orCode } from '../api.ts'
import { chunksOf, numbered } from '../packing.ts'

const SOUND = {
  ...abiOf({
    aliases: { id: 'uint64' },
    structs: { s: { a: 'id' } },
    variants: { v: ['s'] },
    actions: { go: 's' },
    tables: { t: 's' },
    results: { go: 's' },
  }),
  error_messages: [{ error_code: 1, error_msg: '' }],
}

const field = (type) => abiOf({ structs: { s: { a: type }, inner: { a: 'uint8' } } })

const SECTIONS = ['types', 'structs', 'variants', 'actions', 'tables', 'action_results', 'error_messages']

/** ABIs with at most one fault, by title. */
export const EDGE_ABIS = Object.fromEntries([
  ['sound', SOUND],
  ...['eosio::abi/1.', 'eosio::abi/1.9', 'eosio::abi/2.0', ''].map((version) => [
    `version "${version}"`,
    { ...SOUND, version },
  ]),
  ...SECTIONS.map((section) => [
    `${section} twice`,
    { ...SOUND, [section]: [...SOUND[section], ...SOUND[section]] },
  ]),
  ...`nowhere account_name uint256 bitset uint8[] uint8[]$ uint8?$ uint8[]? uint8[][] uint8?[] uint8$? uint8$$ uint8[3]
    uint8[3]? uint8[3]$ uint8[3][] uint8[][3] uint8[x] inner[2]`
    .split(/\s+/)
    .map((type) => [`a field of ${type}`, field(type)]),
  ...[29, 30, 31, 32].flatMap((length) => [
    [`${length} aliases`, abiOf({ aliases: aliasChainOf(length) })],
    [`${length} aliases in a field`, abiOf({ aliases: aliasChainOf(length), structs: { s: { a: 't0' } } })],
  ]),
  ['an alias of itself', abiOf({ aliases: { a: 'a' } })],
  ['two aliases of each other', abiOf({ aliases: { a: 'b', b: 'a' } })],
  ['an alias of its own array', abiOf({ aliases: { a: 'a[]' } })],
  ['an alias of an extension', abiOf({ aliases: { a: 'uint8$' } })],
  ['an alias named like a builtin', abiOf({ aliases: { name: 'uint64' } })],
  ['an alias named like a struct', abiOf({ aliases: { s: 'uint64' }, structs: { s: {} } })],
  ['an alias named like a variant', abiOf({ aliases: { v: 'uint64' }, variants: { v: ['uint8'] } })],
  ['a struct named like a builtin', abiOf({ structs: { name: {} } })],
  ['a struct that is its own base', abiOf({ structs: { s: {} }, bases: { s: 's' } })],
  ['a builtin as a base', abiOf({ structs: { s: {} }, bases: { s: 'uint8' } })],
  ['an alias as a base', abiOf({ aliases: { a: 'b' }, structs: { s: {}, b: {} }, bases: { s: 'a' } })],
])

/** Nodes refuse nearly every ABI from `wildAbi`, so half of these have most of their faults removed. */
export function randomAbis(count) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, seed) => {
      const random = seeded(seed)
      const abi = wildAbi(random)
      // Actions, tables and results need valid Antelope names, or the ABI cannot be packed.
      for (const entry of [...abi.actions, ...abi.tables, ...abi.action_results])
        entry.name = random.text('abcde', 2)
      return [`seed ${seed}`, seed % 2 ? abi : tamed(abi, random)]
    }),
  )
}

/** Drops repeated definitions, and turns most types into plain uses of what the ABI defines. */
function tamed(abi, random) {
  const seen = new Set()
  const isFirst = ({ name, new_type_name }) => seen.size < seen.add(name ?? new_type_name).size
  const [structs, types, variants] = [abi.structs, abi.types, abi.variants].map((list) =>
    list.filter(isFirst),
  )
  const tame = (type) =>
    random.int(0, 11) ? random.pick([...seen, 'uint8']) + random.pick(['', '[]', '?']) : type
  const retyped = (list, key = 'type') => list.map((entry) => ({ ...entry, [key]: tame(entry[key]) }))
  return {
    ...abi,
    types: retyped(types),
    structs: structs.map((struct) => ({ ...struct, fields: retyped(struct.fields) })),
    variants: variants.map((variant) => ({ ...variant, types: variant.types.map(tame) })),
    actions: retyped(abi.actions),
    tables: retyped(abi.tables),
    action_results: retyped(abi.action_results, 'result_type'),
  }
}

/** Resolves to `'accepted'` or `{ error }` for each title. ABI number N stays on the account `numbered(prefix, N)`. */
export async function abiAnswers(chain, prefix = 'edge.', abis = EDGE_ABIS) {
  const entries = Object.entries(abis).map(([title, abi], i) => ({ title, abi, code: numbered(prefix, i) }))
  for (const chunk of chunksOf(entries, 10)) {
    await chain.createAccounts(...chunk.map(({ code }) => code))
    await Promise.all(chunk.map(({ code, abi }) => chain.deploy(code, { abi: packAbi(abi) })))
  }
  await chain.settle()

  const answers = {}
  for (const { title, code } of entries) {
    // Leap 5.0.3, chain_plugin.cpp: on a secondary index, a node loads the ABI without looking for the table in it.
    const params = { code, scope: code, table: 'any', index_position: 2, key_type: 'i64' }
    answers[title] = await orCode(chain.call('get_table_rows', params).then(() => 'accepted'))
  }
  return answers
}
