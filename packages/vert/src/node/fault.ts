/** Nodes' exceptions, by name. */
const CODES = {
  assert_exception: 10,
  name_type_exception: 3010001,
  chain_type_exception: 3010000,
  packed_transaction_type_exception: 3010010,
  abi_exception: 3015000,
  unpack_exception: 3015013,
  transaction_exception: 3040000,
  tx_no_action: 3040002,
  tx_no_auths: 3040003,
  action_validate_exception: 3050000,
  eosio_assert_message_exception: 3050003,
  eosio_assert_code_exception: 3050004,
  action_not_found_exception: 3050005,
  unaccessible_api: 3050007,
  abort_called: 3050008,
  inline_action_too_big: 3050009,
  unauthorized_ram_usage_increase: 3050010,
  restricted_error_code_exception: 3050011,
  action_return_value_exception: 3050014,
  permission_query_exception: 3060001,
  account_query_exception: 3060002,
  contract_table_query_exception: 3060003,
  wasm_exception: 3070000,
  wasm_execution_error: 3070002,
  wasm_serialization_error: 3070003,
  overlapping_memory_error: 3070004,
  unsatisfied_authorization: 3090003,
  missing_auth_exception: 3090004,
  subjective_block_production_exception: 3100006,
  unsupported_feature: 3100008,
  sig_variable_size_limit_exception: 3100011,
  table_operation_not_permitted: 3160005,
  wasm_config_unknown_version: 3160015,
  config_parse_error: 3160016,
  invalid_http_request: 3200006,
  crypto_api_exception: 3230001,
  arithmetic_exception: 3230003,
  /** What a node would serve and the emulator cannot. */
  not_emulated: 0,
}

export type FaultName = keyof typeof CODES

const STATUSES: Partial<Record<FaultName, number>> = {
  account_query_exception: 400,
  invalid_http_request: 400,
  unsatisfied_authorization: 401,
  // Clients take a 404 for a fault of one endpoint, and go on to the next.
  not_emulated: 501,
}

/** A refusal. It leaves the package as an `RpcError` or as a node's reply. */
export class NodeFault extends Error {
  override name: FaultName
  readonly code: number
  readonly status: number
  /** The action that was running. */
  place: string | undefined

  constructor(name: FaultName, message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = name
    this.code = CODES[name]
    this.status = STATUSES[name] ?? 500
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(Object(error).message ?? error)
}
