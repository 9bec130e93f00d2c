// What a node checks when it builds a serializer. It shares no code with abi2ts, so that it can judge it.

const BUILTINS = new Set(
  `bool int8 uint8 int16 uint16 int32 uint32 int64 uint64 int128 uint128 varint32 varuint32 float32 float64
  float128 time_point time_point_sec block_timestamp_type name bytes string checksum160 checksum256 checksum512
  public_key signature symbol symbol_code asset extended_asset`.split(/\s+/),
)

const MAX_DEPTH = 32

/** A type less one suffix. Digits in the last brackets make a sized array, wherever the brackets stand. */
function bare(type) {
  if (type.endsWith('[]')) return type.slice(0, -2)
  const sized = /^(.*)\[\d+\][^[\]]*$/s.exec(type) ?? /^(.*\].*)\[[^[\]]*$/s.exec(type)
  return sized ? sized[1] : type.replace(/\?$/, '')
}

/** The `[code, message]` with which a node refuses `abi`, or `undefined`. */
export function abiFault(abi) {
  const { types = [], structs = [], variants = [], actions = [], tables = [], action_results = [] } = abi
  if (!abi.version?.startsWith('eosio::abi/1.')) return [3015016, 'ABI has an unsupported version']

  const structOf = new Map(structs.map((struct) => [struct.name, struct]))
  const aliases = new Map()
  const variantNames = new Set()
  /** `undefined` for a type that is one. */
  function typeFault(type) {
    let name = bare(type)
    // A node starts counting at 1, so its first look-up is at depth 2.
    for (let depth = 2; depth < MAX_DEPTH; depth++) {
      if (BUILTINS.has(name)) return undefined
      if (!aliases.has(name))
        return structOf.has(name) || variantNames.has(name) ? undefined : [3015004, type]
      name = bare(aliases.get(name))
    }
    return [3015011, `recursive definition, max_recursion_depth ${MAX_DEPTH} `]
  }

  for (const { new_type_name: name, type } of types) {
    if (!typeFault(name) || aliases.has(name)) return [3015005, `type already exists: ${name}`]
    aliases.set(name, type)
  }
  for (const { name } of variants) variantNames.add(name)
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
    for (const seen = new Set(); step(name) !== undefined; name = step(name)) {
      if (seen.has(name)) return undefined
      seen.add(name)
    }
    return name
  }
  const resolve = (name) => follow(name, (alias) => aliases.get(alias))
  const baseOf = (name) => (structOf.get(name)?.base ? resolve(structOf.get(name).base) : undefined)
  for (const name of aliases.keys())
    if (resolve(name) === undefined) return [3015012, `Circular reference in type ${name}`]
  for (const { name, base } of structs) {
    if (base && !structOf.has(resolve(base))) return [3015004, `Unknown struct ${base}`]
    if (follow(name, baseOf) === undefined) return [3015012, `Circular reference in struct ${name}`]
  }

  return [
    ...aliases.values(),
    ...structs.flatMap(({ fields = [] }) => fields.map(({ type }) => type.replace(/\$$/, ''))),
    ...variants.flatMap((variant) => variant.types),
    ...[...actions, ...tables].map(({ type }) => type),
    ...action_results.map((result) => result.result_type),
  ]
    .map(typeFault)
    .find(Boolean)
}
