import { AbiError, type Finding, lintAbi } from '@abi2ts/core'
import { printable } from '@abi2ts/text'
import { messageOf } from '@abi2ts/workspace'
import { type AbiInput, abiInput, fileInput } from '../abi-input.ts'
import { annotate } from '../annotate.ts'
import { Exit, type ExitCode, type Io } from '../io.ts'
import { formatFinding, summariseLint } from '../lint-report.ts'
import { reportError } from '../report.ts'

export interface LintFlags {
  file?: string[]
  json?: boolean
  url?: string[]
}

/** `abi2ts lint` shows what nodes and wallets would refuse or get wrong in each ABI. */
export async function lint(
  io: Io,
  inputs: readonly string[],
  { file: files = [], json, url }: LintFlags,
): Promise<ExitCode> {
  const findings: Finding[] = []
  const errors: { file: string; message: string }[] = []
  // GitHub Actions reads annotations from both streams. With `--json` they go to stderr, so that stdout stays valid
  // JSON.
  const annotations = json ? io.stderr : io.stdout
  const distinct = new Set([...files, ...inputs])

  function report(finding: Finding, { name, isFile }: AbiInput): void {
    findings.push(finding)
    if (!json) io.stdout.write(`${formatFinding(finding)}\n\n`)
    const text = `${finding.path}: ${finding.message}\n${finding.remedy}`
    annotate(io, isFile ? finding : {}, isFile ? text : `${name}: ${text}`, annotations)
  }

  for (const argument of distinct) {
    let input: AbiInput | undefined
    try {
      input = files.includes(argument) ? fileInput(io, argument) : abiInput(io, argument, url)
      for (const finding of lintAbi(await input.load()).findings)
        report({ ...finding, file: input.name }, input)
    } catch (error) {
      reportError(io, error)
      const message = messageOf(error)
      errors.push({ file: input?.name ?? argument, message })
      annotate(io, input?.isFile && error instanceof AbiError ? error.diagnostic : {}, message, annotations)
    }
  }

  const result = json
    ? JSON.stringify(
        { findings, errors },
        (_, value) => (typeof value === 'string' ? printable(value) : value),
        2,
      )
    : summariseLint(findings.length, distinct.size - errors.length, errors.length)
  io.stdout.write(`${result}\n`)
  if (errors.length > 0) return Exit.failed
  return findings.length > 0 ? Exit.differs : Exit.done
}
