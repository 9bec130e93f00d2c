// The chain's functions. AssemblyScript imports them from the module that has this file's name.
export declare function eosio_assert(test: u32, message: usize): void
export declare function eosio_assert_message(test: u32, message: usize, length: usize): void
export declare function eosio_assert_code(test: u32, code: u64): void
