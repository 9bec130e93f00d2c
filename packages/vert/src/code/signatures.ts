/**
 * The host functions of Leap 5, Spring 1 and WAX's node, by signature. Those of the secondary indexes are added below.
 * A signature is the parameters, `>` and the result, with `i` for i32, `I` for i64, `f` for f32 and `F` for f64.
 */
const FUNCTIONS = {
  '>': 'abort',
  '>I': 'current_time publication_time get_sender current_receiver',
  '>i': `action_data_size transaction_size expiration tapos_block_num tapos_block_prefix
    get_block_num`,
  'F>': 'printdf',
  'I>': 'activate_feature require_auth require_recipient printi printui printn',
  'I>I': 'get_account_creation_time',
  'I>i': 'is_feature_active is_privileged has_auth is_account',
  'II>': 'require_auth2',
  'II>F': '__trunctfdf2 __floattidf __floatuntidf',
  'II>I': 'get_permission_last_used __fixtfdi __fixunstfdi',
  'II>f': '__trunctfsf2',
  'II>i': '__fixtfsi __fixunstfsi',
  'III>i': 'db_end_i64',
  'IIII>': 'set_resource_limits',
  'IIII>i': `db_find_i64 db_lowerbound_i64 db_upperbound_i64 __cmptf2 __eqtf2 __netf2 __getf2 __gttf2
    __letf2 __lttf2 __unordtf2`,
  'IIIIii>i': 'db_store_i64',
  'IIiiiiI>i': 'check_permission_authorization',
  'Ii>': 'set_privileged',
  'Iii>': 'set_finalizers',
  'Iii>I': 'set_proposed_producers_ex',
  'Iiii>': 'get_resource_limits',
  'Iiii>i': 'get_code_hash',
  'f>': 'printsf',
  'i>': 'preactivate_feature eosio_exit prints printi128 printui128 printqf db_remove_i64',
  'i>F': '__floatsidf',
  'i>i': 'is_feature_activated cancel_deferred',
  'iF>': '__extenddftf2 __fixdfti __fixunsdfti',
  'iI>': 'eosio_assert_code __floatditf __floatunditf',
  'iII>': '__negtf2 __fixtfti __fixunstfti',
  'iIIII>': '__divti3 __udivti3 __multi3 __modti3 __umodti3 __addtf3 __subtf3 __multf3 __divtf3',
  'iIIi>': '__ashlti3 __ashrti3 __lshlti3 __lshrti3',
  'iIii>': 'db_update_i64',
  'iIiii>': 'send_deferred',
  'if>': '__extendsftf2 __fixsfti __fixunssfti',
  'ii>': `set_parameters_packed set_wasm_parameters_packed set_blockchain_parameters_packed
    eosio_assert set_action_return_value prints_l printhex send_inline
    send_context_free_inline __floatsitf __floatunsitf`,
  'ii>I': 'set_proposed_producers',
  'ii>i': `get_blockchain_parameters_packed get_active_producers read_action_data db_next_i64
    db_previous_i64 read_transaction alt_bn128_pair`,
  'iii>': `assert_sha256 assert_sha1 assert_sha512 assert_ripemd160 sha256 sha1 sha512 ripemd160
    eosio_assert_message`,
  'iii>i': 'get_context_free_data get_wasm_parameters_packed db_get_i64 memcpy memmove memcmp memset',
  'iiii>i': 'get_parameters_packed get_action bls_g1_map bls_g2_map bls_fp_mod',
  'iiiii>': 'assert_recover_key sha3',
  'iiiii>i': 'recover_key',
  'iiiiii>i': `check_transaction_authorization alt_bn128_add alt_bn128_mul k1_recover bls_g1_add
    bls_g2_add bls_fp_mul bls_fp_exp`,
  'iiiiiii>i': 'bls_g1_weighted_sum bls_g2_weighted_sum bls_pairing',
  'iiiiiiii>i': 'mod_exp verify_rsa_sha256_sig',
  'iiiiiiiiiiii>i': 'blake2_f',
}

/** The parameters in which each index takes a key: a pointer, and for a 256-bit key also a length. */
const INDEX_KEYS = { idx64: 'i', idx128: 'i', idx256: 'ii', idx_double: 'i', idx_long_double: 'i' }

function indexFunctions([index, key]: [string, string]): [name: string, signature: string][] {
  return Object.entries({
    store: `IIII${key}>i`,
    update: `iI${key}>`,
    remove: 'i>',
    find_secondary: `III${key}i>i`,
    find_primary: `III${key}I>i`,
    lowerbound: `III${key}i>i`,
    upperbound: `III${key}i>i`,
    end: 'III>i',
    next: 'ii>i',
    previous: 'ii>i',
  }).map(([verb, signature]) => [`db_${index}_${verb}`, signature])
}

/** The signature of each function that a contract may import. All are in the module `env`. */
export const SIGNATURES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(FUNCTIONS).flatMap(([signature, names]) =>
    names.split(/\s+/).map((name) => [name, signature] as const),
  ),
  ...Object.entries(INDEX_KEYS).flatMap(indexFunctions),
])

export const VALUE_TYPES: Record<string, string> = { i: 'i32', I: 'i64', f: 'f32', F: 'f64' }
