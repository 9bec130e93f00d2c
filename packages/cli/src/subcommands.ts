import { didYouMean } from '@abi2ts/core'
import { quote } from '@abi2ts/text'
import { Option } from 'commander'

export const COMMAND_NAMES = ['init', 'pull', 'generate', 'typegen', 'diff', 'lint', 'version', 'help']

/** The command that `word` may be a typing mistake for. */
export function nearestCommand(word: string): string | undefined {
  const hint = COMMAND_NAMES.includes(word) ? '' : didYouMean(word, COMMAND_NAMES)
  return COMMAND_NAMES.find((name) => hint.includes(quote(name)))
}

/** An option that may be given several times. Its value is the list of all its arguments. */
export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, values: string[] = []) => [...values, value])
}

export function urlOption(description: string): Option {
  return repeatable('-u, --url <url>', description)
}

/**
 * This only makes commander accept the flag and list it in the help. `bin.ts` acts on it, before the program is
 * loaded.
 */
export function cacheOption(): Option {
  return new Option('--no-cache', 'do not reuse or store the results of earlier runs')
}
