/**
 * An ABI past one of these limits is refused. Anyone can put an ABI on a chain, and no program can catch Node.js
 * running out of memory, so the numbers are chosen to let every job finish on a heap of 512 MB.
 *
 * Several limits count an ABI's parts. A type, action, table or result is three parts. Every other entry of a list,
 * such as a field, is one, and so is each suffix of a type. The system contract has about 1,500.
 */
export const LIMITS = {
  /** Bytes of a file or a packed ABI, and characters of all the text in a parsed one. */
  documentBytes: 16 * 1024 * 1024,
  /** Keys and values in JSON text. */
  jsonItems: 1_500_000,
  /** Levels of JSON nesting, suffixes on one type, and bases above one struct. */
  nesting: 100,
  /** Characters in a name or type expression. */
  nameLength: 2048,
  /** Fields over all structs and actions. An inherited field counts once for each struct that inherits it. */
  expandedFields: 1_000_000,
  /** Parts of an ABI that is parsed, packed or loaded. */
  parts: 750_000,
  /** Lower limits, for jobs that take more memory per part. `resolve/weight.ts` says what else counts towards them. */
  partsFor: { lint: 300_000, 'a module': 300_000, 'a module with codecs': 150_000, diff: 150_000 },
  /** Places in one ABI that break a rule of lint, in `diff`. It holds those of both sides at once, to match them up. */
  faultsInDiff: 100_000,
} as const

/** The parts that a type, action, table or result counts as. */
export const DEFINITION_PARTS = 3
