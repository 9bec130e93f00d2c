// Installs this workspace if it is out of date, then runs its tests. Arguments go to Vitest.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const PNPM = 'pnpm@10.34.9'
const folder = fileURLToPath(new URL('.', import.meta.url))

/**
 * @param {string} file
 * @returns {string | undefined}
 */
function read(file) {
  return existsSync(join(folder, file)) ? readFileSync(join(folder, file), 'utf8') : undefined
}

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function run(command, args) {
  const env = { ...process.env, npm_config_update_notifier: 'false' }
  const { status, error } = spawnSync(command, args, { cwd: folder, env, stdio: 'inherit' })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false']
  run('npx', ['--yes', PNPM, 'install', ...flags])
}

// The tests run on the root's Vitest, because they share the code in tests/support.
run(process.execPath, [join(folder, '../node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)])
