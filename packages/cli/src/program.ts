import { conflictIn, SWITCH_NAMES, SWITCHES, type SwitchName } from '@abi2ts/core'
import { networks } from '@abi2ts/runtime/rpc'
import { Command, CommanderError, Option } from 'commander'
import { version } from '../../../package.json'
import { contract } from './commands/contract.ts'
import { Exit, type ExitCode, type Io } from './io.ts'
import { reportError, say } from './report.ts'
import { COMMAND_NAMES, cacheOption, nearestCommand, urlOption } from './subcommands.ts'

const EXAMPLES = `
Examples:
  abi2ts -f token.abi.json -o token.ts       generate a module from an ABI file
  abi2ts eosio.token -o token.ts             generate it from a contract on XPR Network
  abi2ts -t mycontract -o types.ts           use the XPR testnet
  abi2ts -n wax atomicassets -r nft          use WAX, and call the export "nft"
  abi2ts init                                start a config for your project
  abi2ts generate --check                    fail if the project's modules are out of date
  abi2ts diff xpr:mytoken token.abi.json     see what deploying this ABI would break
  abi2ts lint token.abi.json                 see whether nodes and wallets can handle it
  abi2ts -- diff                             use an account that is named like a command

Exit codes: 0 on success, 1 if a check found a difference or a fault, and 2 on an error.`

function switchOption(name: SwitchName): Option {
  const { help, implies = [] } = SWITCHES[name]
  const rivals = SWITCH_NAMES.filter((other) => conflictIn({ [name]: true, [other]: true }))
  const description = [help, ...implies.map((other) => `implies --${other}`)].join('; ')
  return new Option(`--${name}`, description).conflicts(rivals)
}

/**
 * Hides URLs in one of commander's errors. It repeats the argument that it refuses, and a URL may hold a password or
 * a key.
 */
function withoutUrls(message: string): string {
  return message.replace(/[^\s'=]*(?::\/\/|@)\S*?(?='?\.?(?:\s|$))/g, '…')
}

/** Runs the command line, and resolves to the exit code. It never throws, and never exits the process. */
export async function run(args: readonly string[], io: Io): Promise<ExitCode> {
  let exitCode: ExitCode = Exit.done
  const finish = (code: ExitCode): void => {
    exitCode = code
  }
  const program = new Command('abi2ts')
    .description('Turns the ABI of an Antelope smart contract into TypeScript.')
    .usage('[options] <contract>\n       abi2ts <command> [options]')
    .argument(
      '[contract]',
      "the contract's account, such as eosio.token; with --file, the default is the file's name",
    )
    .addOption(new Option('-t, --testnet', 'use the XPR testnet').conflicts('network'))
    .option('-f, --file <path>', 'read the ABI from a file, or from stdin with "-"')
    .option('-r, --rename <name>', 'name the exports after this instead of the account')
    .addOption(
      new Option('-n, --network <name>', 'the network that the contract is on, if it is not xpr').choices(
        Object.keys(networks),
      ),
    )
    .addOption(urlOption("ask this node instead of the network's public ones; repeat it to add fallbacks"))
    .option('-o, --out <file>', 'write the module to a file instead of printing it')
    .option('--check', 'with --out: write nothing, and exit with 1 if the file is out of date')
  for (const name of SWITCH_NAMES) program.addOption(switchOption(name))
  program
    .addOption(cacheOption())
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXAMPLES)
    .configureOutput({
      writeOut: io.stdout.write,
      writeErr: io.stderr.write,
      outputError: (text) => say(io, withoutUrls(text.trimEnd())),
    })
    .enablePositionalOptions()
    .exitOverride()
    .action(async (account, flags) => finish(await contract(io, account, flags)))

  try {
    // A command's name counts only as the first argument. Anywhere else it is an account.
    if (COMMAND_NAMES.includes(args[0] ?? 'help') || args.includes('-h') || args.includes('--help')) {
      const { addSubcommands, meansAccountLint } = await import('./add-subcommands.ts')
      if (!meansAccountLint(program, args)) addSubcommands(program, io, finish)
      else if (args.length === 1)
        say(io, 'note: with no ABI to check, "lint" is an account. See abi2ts help lint.')
    }
    if (args.length === 0) program.help({ error: true })
    await program.parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    if (!(error instanceof CommanderError)) reportError(io, error)
    else if (error.exitCode === 0) return Exit.done
    // A mistyped command is read as an account, and that may be why the run failed.
    const command = program.opts().file === undefined && nearestCommand(program.args[0] ?? '')
    if (command) say(io, `Did you mean the command ${command}?`)
    return Exit.failed
  }
}
