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
  abi2ts eosio.token > token.ts              a contract on XPR Network
  abi2ts -t mycontract -o types.ts           on the XPR testnet, into a file
  abi2ts -n wax atomicassets -r nft          on WAX, exported as "nft"
  abi2ts -f build/shop.abi                   from a local ABI
  abi2ts -f shop.abi -o shop.ts --check      fail if shop.ts is out of date
  abi2ts generate --check                    fail if a project's modules are out of date
  abi2ts diff xpr:shop build/shop.abi        what would deploying this break?
  abi2ts lint build/shop.abi                 will nodes and wallets handle it?
  abi2ts -- diff                             an account named like a command

Exit codes: 0 done, 1 a check found a difference or a fault, 2 could not do the job.`

function switchOption(name: SwitchName): Option {
  const { help, implies = [] } = SWITCHES[name]
  const rivals = SWITCH_NAMES.filter((other) => conflictIn({ [name]: true, [other]: true }))
  const description = [help, ...implies.map((other) => `implies --${other}`)].join('; ')
  return new Option(`--${name}`, description).conflicts(rivals)
}

/** Commander repeats an argument that it refuses, and a URL may hold a password or a key. */
function withoutUrls(message: string): string {
  return message.replace(/[^\s'=]*(?::\/\/|@)\S*?(?='?\.?(?:\s|$))/g, '…')
}

/** Runs the command line. Never throws and never exits the process. */
export async function run(args: readonly string[], io: Io): Promise<ExitCode> {
  let exitCode: ExitCode = Exit.done
  const finish = (code: ExitCode): void => {
    exitCode = code
  }
  const program = new Command('abi2ts')
    .description('Turns the ABI of an Antelope smart contract into TypeScript.')
    .usage('[options] <contract>\n       abi2ts <command> [options]')
    .argument('[contract]', "the contract's account; with --file it defaults to what the file says")
    .addOption(new Option('-t, --testnet', 'use the XPR testnet').conflicts('network'))
    .option('-f, --file <path>', 'read the ABI from a file, or from stdin with "-"')
    .option('-r, --rename <name>', 'name the exports after this instead of the account')
    .addOption(
      new Option('-n, --network <name>', 'the chain to ask, if not xpr').choices(Object.keys(networks)),
    )
    .addOption(urlOption('a node to ask instead; repeat it for fall-over'))
    .option('-o, --out <file>', 'write to a file instead of stdout')
    .option('--check', 'with --out: write nothing, and exit 1 if the file differs')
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
    // A mistyped command is taken for an account.
    const command = program.opts().file === undefined && nearestCommand(program.args[0] ?? '')
    if (command) say(io, `Did you mean the command ${command}?`)
    return Exit.failed
  }
}
