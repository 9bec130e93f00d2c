type Width = 8 | 16 | 32 | 64 | 128 | 256 | 512

/** The integer builtins, which differ only in their range. */
export type IntegerName = `int${Width}` | `uint${Width}` | 'varint32' | 'varuint32'

/**
 * The name of every builtin type. To add a builtin, add its name here: the compiler then points to each table that
 * lacks it. If nodes know the new type, it also belongs in the pattern `BUILTIN` of `live-layout.ts`.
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
