import { type AbiSource, type ModuleOptions, switchesOf } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import type { NetworkName } from '@abi2ts/runtime/rpc'
import { quote } from '@abi2ts/text'
import {
  compile,
  displayPath,
  FileError,
  fetchAbiReply,
  isSameFile,
  readAbiFile,
  readAbiStream,
  readText,
  statOf,
  writeIfChanged,
} from '@abi2ts/workspace'
import { Exit, type ExitCode, type Io, STDIN } from '../io.ts'
import { reportWarnings } from '../report.ts'

export interface ContractFlags extends ModuleOptions {
  testnet?: boolean
  file?: string
  rename?: string
  network?: NetworkName
  url?: string[]
  out?: string
  check?: boolean
}

/** `abi2ts <contract>`: one contract's module, to stdout or a file. */
export async function contract(io: Io, account: string | undefined, flags: ContractFlags): Promise<ExitCode> {
  const { file, out, check, rename } = flags
  if (check && out === undefined)
    throw new Abi2tsError('--check needs --out <file>, the file to compare with.')
  if (file !== undefined && out !== undefined && isSameFile(io, file, out)) {
    throw new FileError(displayPath(io, out), 'it is the ABI itself. Give --out another path.')
  }

  const source = await load(io, account, flags)
  const options = { account, file: source.name, name: rename, ...switchesOf(flags) }
  const { code, diagnostics } = await compile(io, 'generate', source.abi, options)
  reportWarnings(io, diagnostics)

  if (out === undefined) io.stdout.write(code)
  else if (check) return compare(io, out, code)
  else writeIfChanged(io, out, code)
  return Exit.done
}

async function load(
  io: Io,
  account: string | undefined,
  { file, testnet, network, url }: ContractFlags,
): Promise<{ abi: AbiSource; name: string }> {
  if (file === '-') return { abi: await readAbiStream(io.stdin, STDIN), name: STDIN }
  if (file !== undefined) return { abi: readAbiFile(io, file), name: displayPath(io, file) }
  if (account === undefined)
    throw new Abi2tsError('name a contract, or an ABI file with --file. See abi2ts --help.')
  if (/[/\\]|\.(?:abi|json)$/.test(account) && statOf(io, account)?.isFile()) {
    throw new Abi2tsError(`${quote(account)} is a file. To read it, put --file before it.`)
  }
  const options = { network: testnet ? 'xpr-testnet' : network, url, env: io.env } as const
  return { abi: await fetchAbiReply(account, options), name: account }
}

async function compare(io: Io, out: string, code: string): Promise<ExitCode> {
  const actual = readText(io, out)
  if (actual === code) return Exit.done
  const { reportDifferences } = await import('../carry-out.ts')
  await reportDifferences(io, [{ path: out, actual, wanted: code }], 'Run it without --check to mend it.')
  return Exit.differs
}
