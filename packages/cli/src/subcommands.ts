import { Option } from 'commander'

export const COMMAND_NAMES = ['init', 'pull', 'generate', 'typegen', 'diff', 'lint', 'version', 'help']

export function urlOption(description: string): Option {
  return new Option('-u, --url <url>', description).argParser((url, urls: string[] = []) => [...urls, url])
}

export function cacheOption(): Option {
  return new Option('--no-cache', 'neither read nor write the cache of generated code')
}
