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

/** `typegen` cannot see a bundler's config, so a sidecar records what the plugin's options changed. */
const OVERRIDES_PREFIX = '// Plugin options: '

/** Keeps `typegen` from removing a sidecar that the plugin wants although the config does not. */
const ADMITTED = "// Taken in by the plugin's include or exclude."

/** The one name beside each kind of ABI file under which TypeScript looks for its types. */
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
}

export function readPluginRecord(host: Host, abiPath: string): PluginRecord {
  const lines = readText(host, sidecarOf(abiPath))?.split('\n', 3) ?? []
  return { overrides: parseOverrides(lines[1]), isAdmitted: lines.includes(ADMITTED) }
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

/** Whether a file is sound JSON of another kind, such as an Ethereum ABI. A broken file is not foreign. */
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
  sidecar: string
  diagnostics: Diagnostic[]
}

export async function compileImport(
  host: Host,
  path: string,
  configured: GenerateOptions,
  { overrides, isAdmitted }: PluginRecord,
): Promise<AbiImport> {
  const options = {
    ...configured,
    ...overrides,
    ...mergeFacts(configured, overrides),
    file: displayPath(host, path),
  }
  const { js, dts, diagnostics } = await compile(host, 'generateImport', readAbiFile(host, path), options)
  const head = [
    HEADER,
    ...(Object.keys(overrides).length > 0 ? [OVERRIDES_PREFIX + printable(JSON.stringify(overrides))] : []),
    ...(isAdmitted ? [ADMITTED] : []),
  ]
  return { js, sidecar: head.join('\n') + dts.slice(HEADER.length), diagnostics }
}
