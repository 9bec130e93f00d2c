// Turbopack and Bun pick a file's loader before the config can be read. With `ABI_FILE`, this admits the ABIs
// that its `include` could take in, and keeps ordinary JSON on the tool's own loader.

/** An ABI's version, its structs, or a node's packed reply. Rust's regex engine must accept it too. */
export const ABI_CONTENT: RegExp = /::abi\\?\/|"structs"\s*:\s*\[|"abi"\s*:\s*"[\w+/]{16}/
