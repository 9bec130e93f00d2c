import { ABI_SECTIONS, AbiError, parseAbi } from '@abi2ts/core'
import type { Layout } from '@abi2ts/runtime/layout'
import { liveLayout } from '@abi2ts/runtime/layout'
import { type AbiRefusal, refusalOf } from './abi-refusal.ts'
import { type NodeTypes, nodeTypesOf } from './node-types.ts'

export type AbiDocument = Record<string, unknown>

/** A node stores an ABI that it refuses, and runs the contract. It only cannot read rows or spell data with it. */
type Verdict = { types: NodeTypes; refusal?: undefined } | { types?: undefined; refusal: AbiRefusal }

export type ContractAbi = Verdict & {
  /** The ABI as `get_abi` gives it. */
  document: AbiDocument
  /** The types as a client sees them, for packing actions. */
  layout: Layout
}

/** Takes whatever the emulator takes as an ABI: JSON text, a plain object, or an instance of a client library's class. */
export function contractAbi(given: unknown): ContractAbi {
  const abi: AbiDocument = JSON.parse(typeof given === 'string' ? given : JSON.stringify(given))
  // `get_abi` lists every section that nodes know, even an empty one, and drops any other.
  const sections = Object.fromEntries(ABI_SECTIONS.map((section) => [section, abi[section] ?? []]))
  const document = { version: abi.version ?? '', ...sections }
  return { document, layout: liveLayout(document), ...verdictOn(JSON.stringify(document)) }
}

function verdictOn(text: string): Verdict {
  try {
    const abi = parseAbi(text)
    const refusal = refusalOf(text, abi)
    return refusal ? { refusal } : { types: nodeTypesOf(abi) }
  } catch (error) {
    if (error instanceof AbiError) return { refusal: { name: 'abi_exception', why: error.message } }
    throw error
  }
}

/** The type of an action, table or result. The lookup skips the prototype, since `constructor` is a valid name. */
export function typeIn(entries: Layout['actions'], name: string): string | undefined {
  return Object.hasOwn(entries, name) ? entries[name] : undefined
}
