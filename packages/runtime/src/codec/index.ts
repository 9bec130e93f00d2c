export { ASSET, SYMBOL, SYMBOL_CODE } from './builtins/asset.ts'
export { DECIMAL, toBigInt } from './builtins/big-integers.ts'
export { gapError } from './builtins/composites.ts'
export * from './builtins/index.ts'
export { isName, NAME, NAME_ALPHABET, NAME_RULE } from './builtins/name.ts'
export { BLOCK_EPOCH_SECONDS, parseTime, TIME } from './builtins/time.ts'
export {
  AS_NODE,
  type Codec,
  type Codecs,
  codecOf,
  createCodec,
  decode,
  encode,
  fill,
  packAction,
} from './codec.ts'
export { decodeAsNode, decodeExecuted, fromExecutedJson, ROW_IN_PAGE } from './sources.ts'
export { type Tokens, tokenRules } from './tokens.ts'
export { type Bytes, formatPath, type Key, MAX_DEPTH } from './wire/cursor.ts'
export { fromHex, toBytes, toHex } from './wire/hex.ts'
export { type Read, Reader, type ReadRules } from './wire/reader.ts'
export { scratch } from './wire/scratch.ts'
export { makeSparse, mayBeIndex, SPARSE_COST } from './wire/sparse.ts'
export { decodeUtf8 } from './wire/utf8.ts'
export type { Write, WriteRules, Writer } from './wire/writer.ts'
