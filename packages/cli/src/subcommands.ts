import { didYouMean } from '@abi2ts/core'
import { quote } from '@abi2ts/text'
import { Option } from 'commander'

export const COMMAND_NAMES = ['init', 'pull', 'generate', 'typegen', 'diff', 'lint', 'version', 'help']

/** The command that `word` may be a slip for. */
export function nearestCommand(word: string): string | undefined {
  const hint = COMMAND_NAMES.includes(word) ? '' : didYouMean(word, COMMAND_NAMES)
  return COMMAND_NAMES.find((name) => hint.includes(quote(name)))
}

export function urlOption(description: string): Option {
  return new Option('-u, --url <url>', description).argParser((url, urls: string[] = []) => [...urls, url])
}

export function cacheOption(): Option {
  return new Option('--no-cache', 'neither read nor write the cache of generated code')
}
