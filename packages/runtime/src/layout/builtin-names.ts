type Width = 8 | 16 | 32 | 64 | 128 | 256 | 512

/** The integer builtins, which differ only in their range. */
export type IntegerName = `int${Width}` | `uint${Width}` | 'varint32' | 'varuint32'

/**
 * The name of every builtin type. To add a builtin, add its name here: the compiler then points to each table that
 * lacks it. If no node knows the new type, add it to `WideName` too.
 */
export type BuiltinName =
  | IntegerName
  | 'bool'
  | 'float32'
  | 'float64'
  | 'float128'
  | 'float256'
  | 'time_point'
  | 'time_point_sec'
  | 'block_timestamp_type'
  | 'name'
  | 'bytes'
  | 'string'
  | 'checksum160'
  | 'checksum256'
  | 'checksum512'
  | 'public_key'
  | 'signature'
  | 'symbol'
  | 'symbol_code'
  | 'asset'
  | 'extended_asset'
  | 'bitset'

/** The builtins that have no parts. A layout treats `extended_asset` as a struct of two of them. */
export type LeafName = Exclude<BuiltinName, 'extended_asset'>

/** The builtins that some compilers write into ABIs and that the codecs know, though no node does. */
export type WideName = `${'int' | 'uint'}${256 | 512}` | 'float256'

/** The builtins that nodes know. Of these, `bitset` is known only to a pre-release of Spring 2. */
export type NodeBuiltinName = Exclude<BuiltinName, WideName>

const IS_ON_NODES: Readonly<Record<NodeBuiltinName, true> & Record<WideName, false>> = {
  bool: true,
  int8: true,
  uint8: true,
  int16: true,
  uint16: true,
  int32: true,
  uint32: true,
  varint32: true,
  varuint32: true,
  int64: true,
  uint64: true,
  int128: true,
  uint128: true,
  float32: true,
  float64: true,
  float128: true,
  bytes: true,
  string: true,
  name: true,
  asset: true,
  symbol: true,
  symbol_code: true,
  bitset: true,
  time_point: true,
  time_point_sec: true,
  block_timestamp_type: true,
  checksum160: true,
  checksum256: true,
  checksum512: true,
  public_key: true,
  signature: true,
  extended_asset: true,
  int256: false,
  uint256: false,
  int512: false,
  uint512: false,
  float256: false,
}

/** Whether the codecs know a builtin of this name. */
export function isBuiltin(name: string): name is BuiltinName {
  return Object.hasOwn(IS_ON_NODES, name)
}

/** Whether nodes know a builtin of this name. Spring 1.2.2, abi_serializer.cpp: it wins over any definition. */
export function isNodeBuiltin(name: string): boolean {
  return isBuiltin(name) && IS_ON_NODES[name]
}
