// Turbopack and Bun pick a file's loader before the config can be read. These admit the ABIs that its
// `include` could take in, and keep ordinary JSON on the tool's own loader.

export const ABI_NAME: RegExp = /\.abi(?:\.json)?$/

/** An ABI's version, its structs, or a node's packed reply. Rust's regex engine must accept it too. */
export const ABI_CONTENT: RegExp = /::abi\\?\/|"structs"\s*:\s*\[|"abi"\s*:\s*"[\w+/]{16}/
