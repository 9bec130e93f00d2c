import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** Where a browser built on Chromium may be, best first. Only on Linux is it on the `PATH`. */
function candidates({ env, platform }: NodeJS.Process): string[] {
  const under = (folders: (string | undefined)[], paths: string[]): string[] =>
    paths.flatMap((path) => folders.flatMap((folder) => (folder ? join(folder, path) : [])))
  if (platform === 'win32') {
    const paths = [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ]
    return under([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], paths)
  }
  const onPath = under((env.PATH ?? '').split(delimiter), COMMANDS)
  if (platform !== 'darwin') return onPath
  const apps = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
    (name) => `${name}.app/Contents/MacOS/${name}`,
  )
  return [...under(['/Applications', env.HOME && join(env.HOME, 'Applications')], apps), ...onPath]
}

/** The browser for the tests, or `undefined` if there is none. Set `CHROME_PATH` to choose one. */
export const chromiumPath = process.env.CHROME_PATH || candidates(process).find((path) => existsSync(path))

/** Says that the browser tests will be skipped, or fails if `REQUIRE_BROWSER` forbids that. */
export function checkForBrowser() {
  if (chromiumPath) return
  const problem = 'No Chrome or Chromium was found. Install one, or set CHROME_PATH.'
  if (process.env.REQUIRE_BROWSER) throw new Error(`REQUIRE_BROWSER is set. ${problem}`)
  console.warn(`${problem} The browser tests are skipped.`)
}
