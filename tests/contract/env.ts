// The chain's functions. AssemblyScript imports them from the module that has this file's name.
export declare function eosio_assert(test: u32, message: usize): void
export declare function eosio_assert_message(test: u32, message: usize, length: usize): void
export declare function eosio_assert_code(test: u32, code: u64): void
export declare function eosio_exit(code: i32): void
export declare function require_auth2(actor: u64, permission: u64): void
export declare function transaction_size(): u32
export declare function read_transaction(data: usize, size: u32): u32
export declare function get_action(type: u32, index: u32, data: usize, size: u32): i32
export declare function expiration(): u32
export declare function tapos_block_num(): u32
export declare function tapos_block_prefix(): u32
export declare function db_store_i64(scope: u64, table: u64, payer: u64, id: u64, data: usize, size: u32): i32
export declare function db_find_i64(code: u64, scope: u64, table: u64, id: u64): i32
export declare function db_idx64_find_secondary(code: u64, scope: u64, table: u64, key: usize, id: usize): i32
export declare function db_idx64_upperbound(code: u64, scope: u64, table: u64, key: usize, id: usize): i32
