/** Past these an ABI is refused; below them time, memory and output grow in step with its size. */
export const LIMITS = {
  documentBytes: 16 * 1024 * 1024,
  /** Levels of JSON nesting, suffixes on one type, and bases above one struct. */
  nesting: 100,
  /** Characters in a name or type expression. */
  nameLength: 2048,
  /** Fields over all structs and actions, an inherited field counting once for each heir. */
  expandedFields: 1_000_000,
} as const
