import { execFileSync, execSync } from 'node:child_process'

/** Runs npm in a folder, and returns what it printed. */
export function npm(cwd, ...args) {
  const words = [...args, '--silent', '--no-update-notifier']
  const options = { cwd, encoding: 'utf8' }
  // On Windows, npm is a batch file, which only a shell can start.
  const printed =
    process.platform === 'win32'
      ? execSync(`npm ${words.map((word) => `"${word}"`).join(' ')}`, options)
      : execFileSync('npm', words, options)
  return printed.trim()
}
