import type { Command } from 'commander'
import type { ExitCode, Io } from './io.ts'
import { cacheOption, repeatable, urlOption } from './subcommands.ts'

/** Declares the project commands. Each loads its code when it runs, and hands its exit code to `finish`. */
export function addSubcommands(program: Command, io: Io, finish: (exitCode: ExitCode) => void): void {
  const projectCommand = (name: string, description: string, difference: string): Command =>
    program
      .command(name)
      .description(description)
      .option('-c, --config <file>', 'use this config instead of the nearest abi2ts.config.*')
      .option('--check', `write nothing, and exit 1 if ${difference}`)

  program
    .command('init')
    .description('write abi2ts.config.ts from the ABIs in this folder')
    .action(async () => finish(await (await import('./commands/init.ts')).init(io)))

  projectCommand(
    'pull',
    "fetch the config's deployed contracts into snapshots",
    'the chain has moved on',
  ).action(async (flags) => finish(await (await import('./commands/pull.ts')).pull(io, flags)))

  projectCommand('generate', "write the config's modules, offline", 'a module is stale, missing or left over')
    .addOption(cacheOption())
    .addOption(
      program.createOption('-w, --watch', 'keep following the config and the ABIs').conflicts('check'),
    )
    .action(async (flags) => finish(await (await import('./commands/generate.ts')).generate(io, flags)))

  projectCommand(
    'typegen',
    'write the types of imported ABI files',
    'a sidecar is stale, missing or left over',
  )
    .addOption(cacheOption())
    .argument('[paths...]', 'ABI files, folders or globs; the working folder by default')
    .action(async (paths, flags) =>
      finish(await (await import('./commands/typegen.ts')).typegen(io, paths, flags)),
    )

  program
    .command('diff')
    .description('show what replacing one ABI by another would break')
    .argument('<old>', 'a file, or <network>:<account>')
    .argument('<new>', 'the same')
    .option('--json', 'print the changes as JSON')
    .addOption(urlOption("a node to ask instead of the network's"))
    .action(async (before, after, flags) =>
      finish(await (await import('./commands/diff.ts')).diff(io, before, after, flags)),
    )

  program
    .command('lint')
    .description('show what nodes and wallets would refuse or get wrong in an ABI')
    .usage('[options] <abi...>')
    .argument('[abi...]', 'files, "-" for stdin, or <network>:<account>')
    .addOption(repeatable('-f, --file <path>', 'a file, as above'))
    .option('--json', 'print the findings as JSON')
    .addOption(urlOption("a node to ask instead of the network's"))
    .showHelpAfterError('See abi2ts help lint. For the account "lint", put the options before its name.')
    .action(async (inputs, flags, command: Command) => {
      if (inputs.length === 0 && !flags.file) command.error("error: missing required argument 'abi'")
      finish(await (await import('./commands/lint.ts')).lint(io, inputs, flags))
    })

  program
    .command('version')
    .description('print the version')
    .action(() => io.stdout.write(`${program.version()}\n`))

  program.helpCommand('help [command]', "print a command's help")
}

/** `abi2ts lint` with no ABI, and none but `program`'s options, means the account, as it did in 1.0.0. */
export function meansAccountLint(program: Command, [first, ...rest]: readonly string[]): boolean {
  if (first !== 'lint') return false
  // A copy does the parsing, since the program would keep the values and act on `--version`.
  const probe = program
    .createCommand()
    .exitOverride()
    .configureOutput({ writeErr: () => {} })
  for (const { flags } of program.options) probe.option(flags)
  try {
    const { operands, unknown } = probe.parseOptions(rest)
    return operands.length === 0 && unknown.length === 0 && probe.opts().file === undefined
  } catch {
    // An option lacks its value, which the program reports in its own words.
    return true
  }
}
