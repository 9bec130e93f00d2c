import { accountFromFileName, exportName, readDocument } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import {
  ABI_GLOB,
  CONFIG_NAMES,
  DEFAULT_FOLDERS,
  displayPath,
  expand,
  FileError,
  readAbiFile,
  statOf,
  writeAtomically,
} from '@abi2ts/workspace'
import { Exit, type ExitCode, type Io } from '../io.ts'
import { count, say } from '../report.ts'

/** `abi2ts init` writes a config that lists the ABIs in and below the working folder. */
export async function init(io: Io): Promise<ExitCode> {
  const existing = CONFIG_NAMES.find((name) => statOf(io, name))
  if (existing) throw new FileError(existing, 'it exists already, and init overwrites nothing.')

  const files = await findAbis(io)
  const contracts = files.length > 0 ? files.map((file) => ({ file })) : [{ account: 'eosio.token' }]
  const { emitConfigFile } = await import('@abi2ts/core/generate')
  writeAtomically(
    io,
    CONFIG_NAMES[0]!,
    emitConfigFile({ ...DEFAULT_FOLDERS, network: 'xpr', exact: true }, contracts),
  )

  const content = files.length > 0 ? count(files.length, 'local ABI') : 'eosio.token as an example'
  const next = files.length > 0 ? '"abi2ts generate"' : '"abi2ts pull", then "abi2ts generate"'
  say(io, `wrote ${CONFIG_NAMES[0]} with ${content}. Next, run ${next}.`)
  return Exit.done
}

/** The ABIs that can be read. If several would give a module of the same name, only the first is kept. */
async function findAbis(io: Io): Promise<string[]> {
  const byName = new Map<string, string>()
  for (const path of await expand(io, io.cwd, ABI_GLOB)) {
    const file = displayPath(io, path)
    try {
      const { account = accountFromFileName(file) } = readDocument(readAbiFile(io, path), file)
      const name = exportName(account).toLowerCase()
      if (byName.has(name)) say(io, `skipped ${file}: it would write the same module as ${byName.get(name)}.`)
      else byName.set(name, file)
    } catch (error) {
      if (!(error instanceof Abi2tsError)) throw error
      say(io, `skipped ${error.message}`)
    }
  }
  return [...byName.values()]
}
