/** Shorthand for an ABI: `abiOf({ structs: { order: { id: 'uint64' } }, actions: { buy: 'order' } })`. */
export function abiOf({
  structs = {},
  bases = {},
  aliases = {},
  variants = {},
  actions = {},
  tables = {},
  results = {},
}) {
  const each = (record, make) => Object.entries(record).map(([name, value]) => make(name, value))
  return {
    version: 'eosio::abi/1.2',
    types: each(aliases, (name, type) => ({ new_type_name: name, type })),
    structs: each(structs, (name, fields) => ({
      name,
      base: Object.hasOwn(bases, name) ? bases[name] : '',
      fields: each(fields, (name, type) => ({ name, type })),
    })),
    variants: each(variants, (name, types) => ({ name, types: [...types] })),
    actions: each(actions, (name, type) => ({ name, type, ricardian_contract: '' })),
    tables: each(tables, (name, type) => ({ name, type, index_type: 'i64', key_names: [], key_types: [] })),
    action_results: each(results, (name, type) => ({ name, result_type: type })),
  }
}

const ODD_NAMES = [
  ...'a b c a_b aB A_b AB a.b class new Object Record __proto__ constructor toString value data item 0 9x'.split(
    ' ',
  ),
  ...['', ' ', 'é', '"', '\\', '*/', '\n', 'name', 'extended_asset', 'uint256', 'a_input', 'Actions', 'a$b'],
]
const LEAVES =
  'bool uint8 int64 uint128 float64 string name bytes asset extended_asset time_point float128 public_key nowhere'.split(
    ' ',
  )
const SUFFIXES = ['', '', '', '', '[]', '?', '$', '[2]', '[0]']

/** An ABI full of recursion, odd names, clashes and dangling types. */
export function wildAbi(random) {
  const some = (max, make) => Array.from({ length: random.int(0, max) }, make)
  const pool = Array.from({ length: 8 }, () => random.pick(ODD_NAMES))
  const name = () => random.pick(pool)
  const type = () =>
    (random.bool() ? name() : random.pick(LEAVES)) + some(2, () => random.pick(SUFFIXES)).join('')
  const entry = () => ({ name: random.pick(ODD_NAMES), type: random.bool() ? name() : type() })
  return {
    version: 'eosio::abi/1.2',
    types: some(3, () => ({ new_type_name: name(), type: type() })),
    structs: some(6, () => ({ name: name(), base: random.int(0, 3) ? '' : name(), fields: some(4, entry) })),
    variants: some(2, () => ({ name: name(), types: some(3, type) })),
    actions: some(4, entry),
    tables: some(3, entry),
    action_results: some(2, () => ({ name: random.pick(ODD_NAMES), result_type: type() })),
  }
}
