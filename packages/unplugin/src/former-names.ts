import { accountFromFileName, exportName, readDocument } from '@abi2ts/core'
import { type AbiImport, type Host, readAbiFile } from '@abi2ts/workspace'
import { exportsOf } from './exports.ts'

/**
 * Until 1.2.0, the plugin did not read a workspace package's config, so an app imported the package's ABI under the
 * name that the file itself gives. If the config gives another name, this adds the former names as aliases, so that
 * such an app still builds.
 */
export async function withFormerNames(host: Host, path: string, { js, name }: AbiImport): Promise<string> {
  const former = exportName(readDocument(readAbiFile(host, path)).account ?? accountFromFileName(path))
  if (former === name) return js
  const taken = exportsOf(js)
  const aliases = taken
    .map((current) => ({ name: current, alias: former + current.slice(name.length) }))
    .filter(({ alias }) => !taken.includes(alias))
  const { emitExportAliases } = await import('@abi2ts/core/generate')
  return [js, emitExportAliases(aliases)].join('\n')
}
