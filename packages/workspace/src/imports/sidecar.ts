import {
  AbiError,
  type Diagnostic,
  type GenerateOptions,
  HEADER,
  mergeFacts,
  readDocument,
} from '@abi2ts/core'
import { printable } from '@abi2ts/text'
import { compile } from '../cache/compile.ts'
import { checkModuleOptions } from '../config/schema.ts'
import { displayPath, readAbiFile, readText } from '../io/files.ts'
import type { Host } from '../io/host.ts'

// A sidecar is the declaration file that gives an imported ABI its types. `typegen` cannot read a bundler's config, so
// the plugin records in the sidecar's first lines how its own options differed from the config's. The same lines hold
// the switches that an app adds to a workspace package's ABI. See shared.ts.

/** Starts the line that lists, as JSON, the options that the plugin changed. */
const OVERRIDES_PREFIX = '// Plugin options: '

/** Keeps `typegen` from removing the sidecar of an ABI that the plugin's filters take in and the config's do not. */
const ADMITTED = "// Taken in by the plugin's include or exclude."

/** Keeps `typegen` from applying the nearest config to another project's ABI that the plugin's `contracts` name. */
const NAMED = "// Named in the plugin's contracts."

/**
 * Where TypeScript looks for the types of an imported ABI. No other way to type the import works: with
 * `x.abi.json.d.ts`, `rootDirs` or an ambient module, TypeScript still takes the types from the JSON file.
 */
export function sidecarOf(abiPath: string): string {
  return abiPath.endsWith('.json') ? abiPath.replace(/\.json$/, '.d.json.ts') : `${abiPath}.d.ts`
}

export const SIDECAR_GLOB = '**/*.{d.json.ts,abi.d.ts}'

export const SIDECAR_ENDING: RegExp = /\.d(\.json)?\.ts$/

export function abiOfSidecar(sidecarPath: string): string {
  return sidecarPath.replace(SIDECAR_ENDING, '$1')
}

/** What a sidecar records of the plugin that wrote it. */
export interface PluginRecord {
  overrides: GenerateOptions
  isAdmitted: boolean
  isNamed: boolean
}

export const NO_RECORD: PluginRecord = { overrides: {}, isAdmitted: false, isNamed: false }

export function readPluginRecord(host: Host, abiPath: string): PluginRecord {
  const lines = readText(host, sidecarOf(abiPath))?.split('\n', 4) ?? []
  return {
    overrides: parseOverrides(lines[1]),
    isAdmitted: lines.includes(ADMITTED),
    isNamed: lines.includes(NAMED),
  }
}

function parseOverrides(line: string | undefined): GenerateOptions {
  try {
    const overrides = line?.startsWith(OVERRIDES_PREFIX)
      ? JSON.parse(line.slice(OVERRIDES_PREFIX.length))
      : {}
    return checkModuleOptions(overrides, '') ? {} : overrides
  } catch {
    return {}
  }
}

/**
 * Whether a file is valid JSON but no Antelope ABI, such as an Ethereum ABI. A file with broken JSON does not count as
 * foreign, because it may be an ABI whose error must be reported.
 */
export function isForeign(host: Host, path: string): boolean {
  try {
    readDocument(readAbiFile(host, path))
    return false
  } catch (error) {
    return error instanceof AbiError && (error.code === 'ethereum' || error.code === 'not-an-abi')
  }
}

export interface AbiImport {
  js: string
  /** The name of the builders' export, with which the other exports start. */
  name: string
  sidecar: string
  diagnostics: Diagnostic[]
}

export async function compileImport(
  host: Host,
  path: string,
  configured: GenerateOptions,
  { overrides, isAdmitted, isNamed }: PluginRecord,
): Promise<AbiImport> {
  const options = {
    ...configured,
    ...overrides,
    ...mergeFacts(configured, overrides),
    file: displayPath(host, path),
  }
  const { js, dts, name, diagnostics } = await compile(
    host,
    'generateImport',
    readAbiFile(host, path),
    options,
  )
  const head = [
    HEADER,
    ...(Object.keys(overrides).length > 0 ? [OVERRIDES_PREFIX + printable(JSON.stringify(overrides))] : []),
    ...(isAdmitted ? [ADMITTED] : []),
    ...(isNamed ? [NAMED] : []),
  ]
  return { js, name, sidecar: head.join('\n') + dts.slice(HEADER.length), diagnostics }
}
