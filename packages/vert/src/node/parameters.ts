// Reads and changes the chain's parameters, with the checks of Leap 5.0.3, chain_config.cpp and wasm_config.cpp.
import { PARAMETERS, type Parameters, WASM_LIMITS, type WasmLimits } from './defaults.ts'
import { NodeFault } from './fault.ts'
import type { Node } from './node.ts'

const LEAST_WASM_LIMITS: Partial<WasmLimits> = {
  max_section_elements: 4,
  max_func_local_bytes: 8,
  max_nested_structures: 1,
  max_symbol_bytes: 32,
  max_module_bytes: 256,
  max_code_bytes: 32,
  max_pages: 1,
  max_call_depth: 2,
}

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as (keyof Parameters)[]
export const WASM_LIMIT_NAMES = Object.keys(WASM_LIMITS) as (keyof WasmLimits)[]

/** A value that a privileged contract has set wins over the connection's option. */
export function parametersOf({ options, settings }: Node): Parameters {
  return {
    ...PARAMETERS,
    max_inline_action_depth: options.maxInlineDepth,
    max_action_return_value_size: options.maxReturnBytes,
    ...settings.get('parameters'),
  }
}

export function wasmLimitsOf({ settings }: Node): WasmLimits {
  return settings.get('wasmLimits') ?? WASM_LIMITS
}

function demand(holds: boolean, rule: string): void {
  if (!holds) throw new NodeFault('action_validate_exception', rule)
}

export function setParameters(node: Node, changes: Partial<Parameters>): void {
  const all = { ...parametersOf(node), ...changes }
  const below = (name: keyof Parameters, limit: keyof Parameters): void =>
    demand(all[name] < all[limit], `${name} must be less than ${limit}`)

  for (const name of ['target_block_net_usage_pct', 'target_block_cpu_usage_pct'] as const)
    demand(all[name] >= 10 && all[name] <= 10_000, `${name} must be from 10 (0.1%) to 10000 (100%)`)
  below('max_transaction_net_usage', 'max_block_net_usage')
  demand(
    all.max_transaction_net_usage - all.base_per_transaction_net_usage >= 10_240,
    'max_transaction_net_usage must be at least 10240 more than base_per_transaction_net_usage',
  )
  demand(
    all.context_free_discount_net_usage_den >= Math.max(1, all.context_free_discount_net_usage_num),
    'context_free_discount_net_usage_den must be at least 1, and at least the numerator',
  )
  below('max_transaction_cpu_usage', 'max_block_cpu_usage')
  demand(
    all.min_transaction_cpu_usage <= all.max_transaction_cpu_usage,
    'min_transaction_cpu_usage cannot exceed max_transaction_cpu_usage',
  )
  demand(
    all.max_transaction_cpu_usage + all.min_transaction_cpu_usage < all.max_block_cpu_usage,
    'max_transaction_cpu_usage and min_transaction_cpu_usage together must be less than max_block_cpu_usage',
  )
  demand(all.max_authority_depth >= 1, 'max_authority_depth must be at least 1')
  demand(all.max_action_return_value_size <= 20_971_520, 'max_action_return_value_size cannot exceed 20 MiB')
  node.settings.set('parameters', { ...node.settings.get('parameters'), ...changes })
}

export function setWasmLimits({ settings }: Node, limits: WasmLimits): void {
  for (const name of WASM_LIMIT_NAMES) {
    const least = LEAST_WASM_LIMITS[name] ?? 0
    demand(limits[name] >= least, `${name} cannot be less than ${least}`)
  }
  settings.set('wasmLimits', limits)
}
