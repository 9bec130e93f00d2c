// Turbopack and Bun choose a file's loader before we can read the config, whose `include` may take in any JSON file.
// So the plugin asks for each file that has an ABI's name or looks like an ABI inside. Ordinary JSON stays with the
// tool's own loader.

/**
 * Matches an ABI's version, its list of structs, or the packed ABI in a node's reply. Turbopack runs this in Rust's
 * regex engine, so it may use no look-around.
 */
export const ABI_CONTENT: RegExp = /::abi\\?\/|"structs"\s*:\s*\[|"abi"\s*:\s*"[\w+/]{16}/
