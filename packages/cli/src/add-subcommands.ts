import type { Command } from 'commander'
import type { ExitCode, Io } from './io.ts'
import { cacheOption, repeatable, urlOption } from './subcommands.ts'

/**
 * Declares every command but `abi2ts <contract>`. Each imports its code only when it runs, and passes its exit code
 * to `finish`.
 */
export function addSubcommands(program: Command, io: Io, finish: (exitCode: ExitCode) => void): void {
  const projectCommand = (name: string, description: string, difference: string): Command =>
    program
      .command(name)
      .description(description)
      .option('-c, --config <file>', 'use this config instead of the nearest abi2ts.config.*')
      .option('--check', `write nothing, and exit with 1 if ${difference}`)

  program
    .command('init')
    .description('create abi2ts.config.ts, listing the ABI files in this folder')
    .action(async () => finish(await (await import('./commands/init.ts')).init(io)))

  projectCommand(
    'pull',
    "download the ABIs of the config's deployed contracts",
    'a saved ABI differs from the one on the chain',
  ).action(async (flags) => finish(await (await import('./commands/pull.ts')).pull(io, flags)))

  projectCommand(
    'generate',
    'write a module for each contract in the config, without using the network',
    'a module is out of date, missing or no longer needed',
  )
    .addOption(cacheOption())
    .addOption(
      program
        .createOption('-w, --watch', 'generate again whenever the config or an ABI changes')
        .conflicts('check'),
    )
    .action(async (flags) => finish(await (await import('./commands/generate.ts')).generate(io, flags)))

  projectCommand(
    'typegen',
    'write the declaration files for ABIs that you import through a bundler',
    'a declaration file is out of date, missing or no longer needed',
  )
    .addOption(cacheOption())
    .argument('[paths...]', 'ABI files, folders or globs (default: the current folder)')
    .action(async (paths, flags) =>
      finish(await (await import('./commands/typegen.ts')).typegen(io, paths, flags)),
    )

  program
    .command('diff')
    .description('compare two ABIs, and show what the change would break')
    .argument('<old>', 'the current ABI: a file, or a deployed contract such as xpr:eosio.token')
    .argument('<new>', 'the ABI that would replace it, in either form')
    .option('--json', 'print the changes as JSON')
    .addOption(urlOption("ask this node instead of the network's public ones"))
    .action(async (before, after, flags) =>
      finish(await (await import('./commands/diff.ts')).diff(io, before, after, flags)),
    )

  program
    .command('lint')
    .description('check an ABI for things that nodes or wallets cannot handle')
    .usage('[options] <abi...>')
    .argument('[abi...]', 'files, "-" for stdin, or deployed contracts such as xpr:eosio.token')
    .addOption(repeatable('-f, --file <path>', 'an ABI file to check; the same as giving its path'))
    .option('--json', 'print the findings as JSON')
    .addOption(urlOption("ask this node instead of the network's public ones"))
    .showHelpAfterError('See abi2ts help lint. For the account "lint", put the options before its name.')
    .action(async (inputs, flags, command: Command) => {
      if (inputs.length === 0 && !flags.file) command.error("error: missing required argument 'abi'")
      finish(await (await import('./commands/lint.ts')).lint(io, inputs, flags))
    })

  program
    .command('version')
    .description('print the version')
    .action(() => io.stdout.write(`${program.version()}\n`))

  program.helpCommand('help [command]', 'print the options of a command')
}

/**
 * Whether `lint` is meant as an account and not as the command. In 1.0.0, `abi2ts lint` generated the module of the
 * account `lint`. It still does if no ABI follows, and if every option is one that `abi2ts <contract>` takes.
 */
export function meansAccountLint(program: Command, [first, ...rest]: readonly string[]): boolean {
  if (first !== 'lint') return false
  // A copy of the program does the parsing, because the real one would keep the options' values and act on
  // `--version`.
  const probe = program
    .createCommand()
    .exitOverride()
    .configureOutput({ writeErr: () => {} })
  for (const { flags } of program.options) probe.option(flags)
  try {
    const { operands, unknown } = probe.parseOptions(rest)
    return operands.length === 0 && unknown.length === 0 && probe.opts().file === undefined
  } catch {
    // An option lacks its value. The real program will report that.
    return true
  }
}
