// What a node checks when it builds a serializer. It shares no code with abi2ts, so that it can judge it.

const BUILTINS = new Set(
  `bool int8 uint8 int16 uint16 int32 uint32 int64 uint64 int128 uint128 varint32 varuint32 float32 float64
  float128 time_point time_point_sec block_timestamp_type name bytes string checksum160 checksum256 checksum512
  public_key signature symbol symbol_code asset extended_asset`.split(/\s+/),
)

/** The `[code, message]` with which a node refuses `abi`, or `undefined`. */
export function abiFault(abi) {
  const { types = [], structs = [], variants = [], actions = [], tables = [], action_results = [] } = abi
  if (!abi.version?.startsWith('eosio::abi/1.')) return [3015016, 'ABI has an unsupported version']

  const structOf = new Map(structs.map((struct) => [struct.name, struct]))
  const aliases = new Map()
  for (const { new_type_name: name, type } of types) {
    if (BUILTINS.has(name) || structOf.has(name) || aliases.has(name))
      return [3015005, `type already exists: ${name}`]
    aliases.set(name, type)
  }
  for (const [code, list, key = 'name'] of [
    [3015006, structs],
    [3015007, actions],
    [3015008, tables],
    [3015009, abi.error_messages ?? [], 'error_code'],
    [3015015, variants],
    [3015017, action_results],
  ]) {
    if (new Set(list.map((item) => String(item[key]))).size < list.length)
      return [code, 'duplicate definition detected']
  }

  /** The end of a chain, or `undefined` if it is a cycle. */
  const follow = (name, step) => {
    for (const seen = new Set(); step(name); name = step(name)) {
      if (seen.has(name)) return undefined
      seen.add(name)
    }
    return name
  }
  const resolve = (name) => follow(name, (alias) => aliases.get(alias))
  for (const name of aliases.keys())
    if (resolve(name) === undefined) return [3015012, `Circular reference in type ${name}`]
  for (const { name, base } of structs) {
    if (base && !structOf.has(resolve(base))) return [3015004, `Unknown struct ${base}`]
    if (follow(name, (struct) => resolve(structOf.get(struct)?.base)) === undefined)
      return [3015012, `Circular reference in struct ${name}`]
  }

  const bare = (type) => type.replace(/(\[\d*\]|\?)$/, '')
  const isType = (type) => {
    const name = follow(bare(type), (alias) => aliases.has(alias) && bare(aliases.get(alias)))
    return BUILTINS.has(name) || structOf.has(name) || variants.some((variant) => variant.name === name)
  }
  const unknown = [
    ...aliases.values(),
    ...structs.flatMap(({ fields = [] }) => fields.map(({ type }) => type.replace(/\$$/, ''))),
    ...variants.flatMap((variant) => variant.types),
    ...[...actions, ...tables].map(({ type }) => type),
    ...action_results.map((result) => result.result_type),
  ].find((type) => !isType(type))
  return unknown === undefined ? undefined : [3015004, unknown]
}
