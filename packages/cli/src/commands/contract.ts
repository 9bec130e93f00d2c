import { posix } from 'node:path'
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
  toPosix,
  writeIfChanged,
} from '@abi2ts/workspace'
import { Exit, type ExitCode, type Io, STDIN } from '../io.ts'
import { reportWarnings, say } from '../report.ts'

export interface ContractFlags extends ModuleOptions {
  testnet?: boolean
  file?: string
  rename?: string
  network?: NetworkName | undefined
  url?: string[]
  out?: string
  check?: boolean
}

/** `abi2ts <contract>` writes one contract's module to stdout or to a file. */
export async function contract(io: Io, account: string | undefined, flags: ContractFlags): Promise<ExitCode> {
  const { file, out, check, rename } = flags
  if (check && out === undefined)
    throw new Abi2tsError('--check needs --out <file>, the file to compare with.')
  if (out !== undefined) checkOut(io, out, file)
  if (file !== undefined && account !== undefined) noteFileAsAccount(io, account, out)

  const network = flags.testnet ? 'xpr-testnet' : flags.network
  const source = await load(io, account, { ...flags, network })
  const options = { account, file: source.name, name: rename, network, ...switchesOf(flags) }
  const { code, diagnostics } = await compile(io, 'generate', source.abi, options)
  reportWarnings(io, diagnostics)

  if (out === undefined) io.stdout.write(code)
  else if (check) return compare(io, out, code)
  else writeIfChanged(io, out, code)
  return Exit.done
}

function checkOut(io: Io, out: string, file: string | undefined): void {
  // A path that ends in `/`, `.` or `..` names a folder, even one that does not exist yet. Resolving the path would
  // lose that ending, so the text is checked.
  if (/(?:^|\/)\.{0,2}$/.test(toPosix(out)) || statOf(io, out)?.isDirectory()) {
    const example = quote(posix.join(toPosix(out), 'types.ts'))
    throw new Abi2tsError(
      `--out takes a file, and ${quote(out)} is a folder. Name one in it, as in ${example}.`,
    )
  }
  // In `-o $UNSET --check`, the shell leaves `-o --check`. That would write a file called `--check`, and pass.
  if (out.startsWith('--')) throw new Abi2tsError(`--out takes a file, and ${quote(out)} is an option.`)
  if (file !== undefined && isSameFile(io, file, out)) {
    throw new FileError(displayPath(io, out), 'it is the ABI itself. Give --out another path.')
  }
}

/**
 * Prints a note if the account looks like a file name. It cannot be an error, because `shop.ts` and `shop.abi` are
 * valid account names.
 */
function noteFileAsAccount(io: Io, account: string, out: string | undefined): void {
  const note = (remedy: string): void =>
    say(io, `note: ${quote(account)} is taken for the account. ${remedy}`)
  if (/\.(?:abi|json)$/.test(account)) note('--file reads one ABI; "abi2ts generate" takes several.')
  else if (out === undefined && /\.[cm]?[jt]sx?$/.test(account))
    note('To write that file, put --out before it.')
}

async function load(
  io: Io,
  account: string | undefined,
  { file, network, url }: ContractFlags,
): Promise<{ abi: AbiSource; name: string }> {
  if (file === '-') return { abi: await readAbiStream(io.stdin, STDIN), name: STDIN }
  if (file !== undefined) return { abi: readAbiFile(io, file), name: displayPath(io, file) }
  if (account === undefined)
    throw new Abi2tsError('name a contract, or an ABI file with --file. See abi2ts --help.')
  if (/[/\\]|\.(?:abi|json)$/.test(account) && statOf(io, account)?.isFile()) {
    throw new Abi2tsError(`${quote(account)} is a file. To read it, put --file before it.`)
  }
  return { abi: await fetchAbiReply(account, { network, url, env: io.env }), name: account }
}

async function compare(io: Io, out: string, code: string): Promise<ExitCode> {
  const actual = readText(io, out)
  if (actual === code) return Exit.done
  const { reportDifferences } = await import('../carry-out.ts')
  await reportDifferences(io, [{ path: out, actual, wanted: code }], 'Run it without --check to mend it.')
  return Exit.differs
}
