// Installs and builds, each only when it is out of date. With `--no-build` it only installs.
// It runs before any dependency exists, so it imports nothing but Node.js's own modules.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { liftHelpers } from './build/lift-helpers.mjs'
import { root, sourceHash } from './build/source-hash.mjs'

const PNPM = 'pnpm@10.34.9'
const BUILD_STAMP = 'dist/.source-hash'

// `npm start` imports this file, and its arguments are the CLI's.
const isInstallOnly = process.argv[1]?.endsWith('setup.mjs') && process.argv.includes('--no-build')

/**
 * @param {string} file
 * @returns {string | undefined}
 */
function read(file) {
  return existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : undefined
}

/**
 * Output goes to stderr, which keeps stdout for the result of `npm start` or `npm pack`.
 * @param {string} command A whole command line for the shell, or a program if `args` are given.
 * @param {string[]} [args]
 * @returns {void}
 */
function run(command, args) {
  // `npm pack --dry-run` hands its flag down, where it would stop npx from fetching pnpm.
  const env = { ...process.env, npm_config_dry_run: undefined }
  const { status, error } = spawnSync(command, args ?? [], {
    cwd: root,
    env,
    shell: !args,
    stdio: ['ignore', 2, 2],
  })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

// To install from a git URL, npm clones the repository, installs the root's dependencies and runs `preprepare`. The
// build needs no other dependencies, so pnpm is not run then. The usual hook is `prepare`, but npm 11.19 warns of that
// script to everyone who installs the tarball.
const isForPacking = ['preprepare', 'prepack'].includes(process.env.npm_lifecycle_event ?? '')
const canBuild = read('node_modules/tsdown/package.json') !== undefined
const isInstalled = read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml')
if (isForPacking ? !canBuild : !isInstalled) {
  const flags = '--frozen-lockfile --ignore-scripts --prod=false --config.confirm-modules-purge=false'
  // On Windows npx is a .cmd file, which only a shell can start.
  run(`npx --yes ${PNPM} install ${flags}`)
}

await liftHelpers()

const hash = sourceHash()
if (read(BUILD_STAMP) !== hash && !isInstallOnly) {
  // Windows refuses to delete a file while an editor or a virus scanner has it open.
  rmSync(join(root, 'dist'), { recursive: true, force: true, maxRetries: 10 })
  run(process.execPath, [join(root, 'node_modules/tsdown/dist/run.mjs'), '--log-level', 'warn'])
  writeFileSync(join(root, BUILD_STAMP), hash)
}
