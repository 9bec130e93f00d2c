/**
 * A node's exceptions by name, each with its code and its fixed description. Leap 5.0.3, exceptions.hpp and libfc's
 * exception.hpp.
 */
const EXCEPTIONS = {
  exception: [0, 'unspecified'],
  parse_error_exception: [4, 'Parse Error'],
  out_of_range_exception: [8, 'Out of Range'],
  assert_exception: [10, 'Assert Exception'],
  /** An error of C++'s own that the node did not expect. A node names it after its C++ class, which varies by build. */
  std_exception: [13, ''],
  chain_type_exception: [3010000, 'chain type exception'],
  name_type_exception: [3010001, 'Invalid name'],
  block_id_type_exception: [3010008, 'Invalid block ID'],
  packed_transaction_type_exception: [3010010, 'Invalid packed transaction'],
  asset_type_exception: [3010011, 'Invalid asset'],
  symbol_type_exception: [3010014, 'Invalid symbol'],
  abi_exception: [3015000, 'ABI exception'],
  invalid_type_inside_abi: [3015004, 'The type defined in the ABI is invalid'],
  duplicate_abi_type_def_exception: [3015005, 'Duplicate type definition in the ABI'],
  duplicate_abi_struct_def_exception: [3015006, 'Duplicate struct definition in the ABI'],
  duplicate_abi_action_def_exception: [3015007, 'Duplicate action definition in the ABI'],
  duplicate_abi_table_def_exception: [3015008, 'Duplicate table definition in the ABI'],
  duplicate_abi_err_msg_def_exception: [3015009, 'Duplicate error message definition in the ABI'],
  abi_recursion_depth_exception: [3015011, 'ABI recursive definition has exceeded the max recursion depth'],
  abi_circular_def_exception: [3015012, 'Circular definition is detected in the ABI'],
  unpack_exception: [3015013, 'Unpack data exception'],
  duplicate_abi_variant_def_exception: [3015015, 'Duplicate variant definition in the ABI'],
  unsupported_abi_version_exception: [3015016, 'ABI has an unsupported version'],
  duplicate_abi_action_results_def_exception: [3015017, 'Duplicate action results definition in the ABI'],
  transaction_exception: [3040000, 'Transaction exception'],
  tx_no_auths: [3040003, 'Transaction should have at least one required authority'],
  expired_tx_exception: [3040005, 'Expired Transaction'],
  tx_exp_too_far_exception: [3040006, 'Transaction Expiration Too Far'],
  invalid_ref_block_exception: [3040007, 'Invalid Reference Block'],
  tx_duplicate: [3040008, 'Duplicate transaction'],
  action_validate_exception: [3050000, 'Action validate exception'],
  eosio_assert_message_exception: [3050003, 'eosio_assert_message assertion failure'],
  eosio_assert_code_exception: [3050004, 'eosio_assert_code assertion failure'],
  action_not_found_exception: [3050005, 'Action can not be found'],
  unaccessible_api: [3050007, 'Attempt to use unaccessible API'],
  abort_called: [3050008, 'Abort Called'],
  inline_action_too_big: [3050009, 'Inline Action exceeds maximum size limit'],
  unauthorized_ram_usage_increase: [
    3050010,
    'Action attempts to increase RAM usage of account without authorization',
  ],
  restricted_error_code_exception: [
    3050011,
    'eosio_assert_code assertion failure uses restricted error code value',
  ],
  action_return_value_exception: [3050014, 'action return value size too big'],
  permission_query_exception: [3060001, 'Permission Query Exception'],
  account_query_exception: [3060002, 'Account Query Exception'],
  contract_table_query_exception: [3060003, 'Contract Table Query Exception'],
  wasm_exception: [3070000, 'WASM Exception'],
  wasm_execution_error: [3070002, 'Runtime Error Processing WASM'],
  wasm_serialization_error: [3070003, 'Serialization Error Processing WASM'],
  overlapping_memory_error: [3070004, 'memcpy with overlapping memory'],
  unsatisfied_authorization: [
    3090003,
    'Provided keys, permissions, and delays do not satisfy declared authorizations',
  ],
  missing_auth_exception: [3090004, 'Missing required authority'],
  unknown_block_exception: [3100002, 'Unknown block'],
  subjective_block_production_exception: [3100006, 'Subjective exception thrown during block production'],
  unsupported_feature: [3100008, 'Feature is currently unsupported'],
  sig_variable_size_limit_exception: [3100011, 'Variable length component of signature too large'],
  invalid_table_payer: [3160001, 'The payer of the table data is invalid'],
  table_access_violation: [3160002, 'Table access violation'],
  invalid_table_iterator: [3160003, 'Invalid table iterator'],
  table_operation_not_permitted: [3160005, 'The table operation is not allowed'],
  wasm_config_unknown_version: [3160015, 'Unknown wasm_config version'],
  config_parse_error: [3160016, 'Parsing config error'],
  invalid_http_request: [3200006, 'invalid http request'],
  crypto_api_exception: [3230001, 'Crypto API Exception'],
  db_api_exception: [3230002, 'Database API Exception'],
  arithmetic_exception: [3230003, 'Arithmetic Exception'],
  /** This one is ours, for something that a node would serve and the emulator cannot. */
  not_emulated: [0, ''],
} as const

export type FaultName = keyof typeof EXCEPTIONS

/** The HTTP statuses other than 500. Leap 5.0.3, http_plugin.cpp (`handle_exception`). */
const STATUSES: Partial<Record<FaultName, number>> = {
  account_query_exception: 400,
  invalid_http_request: 400,
  unknown_block_exception: 400,
  unsatisfied_authorization: 401,
  tx_duplicate: 409,
  // This is not 404, because clients take that for a fault of one endpoint and go on to the next.
  not_emulated: 501,
}

/** A failure as a node would report it. Users never see this class: it becomes an `RpcError` or a node's reply. */
export class NodeFault extends Error {
  override name: FaultName
  readonly code: number
  readonly what: string
  readonly status: number
  /** The action that was running when it failed. */
  place: string | undefined

  constructor(name: FaultName, message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = name
    const [code, what] = EXCEPTIONS[name]
    this.code = code
    this.what = what || message
    this.status = STATUSES[name] ?? 500
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(Object(error).message ?? error)
}
