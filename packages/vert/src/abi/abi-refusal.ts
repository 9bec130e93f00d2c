import { type Abi, type Finding, lintAbi } from '@abi2ts/core'
import type { FaultName } from '../node/fault.ts'
import { type NodeTypes, nodeTypesOf } from './node-types.ts'

/** Why nodes cannot use an ABI, with the exception that they report. */
export interface AbiRefusal {
  name: FaultName
  why: string
}

/**
 * The exception for each kind of finding, which is its rule followed by its path. They are in the order in which a
 * node checks, so the first that matches wins. Leap 5.0.3, abi_serializer.cpp (`set_abi` and `validate`).
 */
const CHECKS: readonly [kind: RegExp, name: FaultName][] = [
  [/^version/, 'unsupported_abi_version_exception'],
  [/^(?:name-clash|duplicate alias)/, 'duplicate_abi_type_def_exception'],
  [/^duplicate struct/, 'duplicate_abi_struct_def_exception'],
  [/^duplicate action/, 'duplicate_abi_action_def_exception'],
  [/^duplicate table/, 'duplicate_abi_table_def_exception'],
  [/^duplicate error/, 'duplicate_abi_err_msg_def_exception'],
  [/^duplicate variant/, 'duplicate_abi_variant_def_exception'],
  [/^duplicate result/, 'duplicate_abi_action_results_def_exception'],
  [/^alias-cycle/, 'abi_circular_def_exception'],
  [/^alias-chain/, 'abi_recursion_depth_exception'],
  [/^base-cycle/, 'abi_circular_def_exception'],
  [/^/, 'invalid_type_inside_abi'],
]

/** `lint` decides whether nodes refuse the ABI. The result is `undefined` if they do not. */
export function refusalOf(text: string, abi: Abi): AbiRefusal | undefined {
  const findings = lintAbi(text).findings.filter(({ refusedBy }) => refusedBy.includes('nodes'))
  for (const [kind, name] of CHECKS) {
    const finding = findings.find(({ rule, path }) => kind.test(`${rule} ${path}`))
    if (!finding) continue
    const why = `${finding.path}: ${finding.message}`
    return {
      name: isCycleOfSuffixes(finding, nodeTypesOf(abi)) ? 'abi_recursion_depth_exception' : name,
      why,
    }
  }
  return undefined
}

/** A node's search for cycles stops at a suffix, so it notices `a = a[]` only when it runs out of depth. */
function isCycleOfSuffixes({ rule }: Finding, { aliases }: NodeTypes): boolean {
  if (rule !== 'alias-cycle') return false
  const ending = new Set<string>()
  for (const start of aliases.keys()) {
    const chain = new Set<string>()
    for (let name = start; aliases.has(name) && !ending.has(name); name = aliases.get(name)!) {
      if (chain.has(name)) return false
      chain.add(name)
    }
    for (const name of chain) ending.add(name)
  }
  return true
}
