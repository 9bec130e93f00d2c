import { ABI_SECTIONS, AbiError, lintAbi } from '@abi2ts/core'
import type { Layout } from '@abi2ts/runtime/layout'
import { liveLayout } from '@abi2ts/runtime/layout'

export type AbiDocument = Record<string, unknown>

export interface ContractAbi {
  /** As `get_abi` gives it. */
  document: AbiDocument
  layout: Layout
  /** Why nodes refuse the ABI, if they do. They still store it and run the contract. */
  fault: string | undefined
}

/** Takes what the emulator takes: JSON text, an object, or a client library's class. */
export function contractAbi(given: unknown): ContractAbi {
  const abi: AbiDocument = JSON.parse(typeof given === 'string' ? given : JSON.stringify(given))
  // Nodes list each of these, and drop any other.
  const sections = Object.fromEntries(ABI_SECTIONS.map((section) => [section, abi[section] ?? []]))
  const document = { version: abi.version ?? '', ...sections }
  return { document, layout: liveLayout(document), fault: faultOf(document) }
}

function faultOf(document: AbiDocument): string | undefined {
  try {
    const finding = lintAbi(JSON.stringify(document)).findings.find(({ refusedBy }) =>
      refusedBy.includes('nodes'),
    )
    return finding && `${finding.path}: ${finding.message}`
  } catch (error) {
    if (error instanceof AbiError) return error.message
    throw error
  }
}

/** The type of an action, table or result. Any of them may be called `constructor`. */
export function typeIn(entries: Layout['actions'], name: string): string | undefined {
  return Object.hasOwn(entries, name) ? entries[name] : undefined
}
