// Installs this workspace if it is out of date, and then serves the manual.
// With the argument `build`, it writes the site to site/dist instead. Other arguments go to VitePress, such as `--port 8080`.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, site, staging } from './src/paths.mjs'

const PNPM = 'pnpm@10.34.9'

/**
 * @param {string} file
 * @returns {string | undefined}
 */
function read(file) {
  return existsSync(join(site, file)) ? readFileSync(join(site, file), 'utf8') : undefined
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: site, stdio: 'inherit', ...options })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  const flags = '--frozen-lockfile --prod=false --config.confirm-modules-purge=false'
  // On Windows, npx is a batch file, which only a shell can start.
  run(`npx --yes ${PNPM} install ${flags}`, [], { shell: true })
}

// The playground has a newer Vite than VitePress has, so it is built first and then served as static files.
rmSync(staging, { recursive: true, force: true })
const vite = join(root, 'playground/node_modules/vite/bin/vite.js')
run(process.execPath, [vite, 'build', '--logLevel=error', `--outDir=${join(staging, 'public/playground')}`], {
  cwd: join(root, 'playground'),
  env: { ...process.env, VITE_MANUAL_URL: '../' },
})

run(process.execPath, [join(site, 'node_modules/vitepress/bin/vitepress.js'), ...process.argv.slice(2)])
