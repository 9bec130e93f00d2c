// Installs and builds, each only when it is out of date. Runs on a bare Node.js, before any dependency exists.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { liftHelpers } from './build/lift-helpers.mjs'
import { root, sourceHash } from './build/source-hash.mjs'

const PNPM = 'pnpm@10.34.9'
const BUILD_STAMP = 'dist/.source-hash'

/**
 * @param {string} file
 * @returns {string | undefined}
 */
function read(file) {
  return existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : undefined
}

/**
 * Output goes to stderr, which keeps stdout for the result of `npm start` or `npm pack`.
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  // `npm pack --dry-run` hands its flag down, where it would stop npx from fetching pnpm.
  const env = { ...process.env, npm_config_dry_run: undefined }
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}

// To install from a git URL, npm runs `npm install` in a clone, which fetches the root's dependencies and then runs
// `preprepare`. The build needs no others. `prepare` would do as well, but npm warns of it to whoever installs a tarball.
const isForPacking = ['preprepare', 'prepack'].includes(process.env.npm_lifecycle_event ?? '')
const canBuild = read('node_modules/tsdown/package.json') !== undefined
const isInstalled = read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml')
if (isForPacking ? !canBuild : !isInstalled) {
  const flags = '--frozen-lockfile --ignore-scripts --prod=false --config.confirm-modules-purge=false'
  run(`npx --yes ${PNPM} install ${flags}`)
}

await liftHelpers()

const hash = sourceHash()
if (read(BUILD_STAMP) !== hash && process.env.npm_lifecycle_event !== 'test:unit') {
  rmSync(join(root, 'dist'), { recursive: true, force: true })
  run('npx --no -- tsdown --log-level warn')
  writeFileSync(join(root, BUILD_STAMP), hash)
}
