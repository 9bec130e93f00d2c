import { exec } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { promisify } from 'node:util'
import { root, scratchRoot } from './paths.ts'

/**
 * Copies a project of `examples/` out of the repository and installs the packed package into it, as its README says.
 * `run` runs a shell command there and rejects if it fails. Call `remove` when the tests are done.
 */
export async function installExample(name) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), `abi2ts-${name}-`)))
  const filter = (path) => basename(path) !== 'node_modules'
  cpSync(join(root, 'examples', name), dir, { recursive: true, filter })
  const run = (command, env = {}) =>
    promisify(exec)(command, { cwd: dir, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 })
  const tarball = readdirSync(scratchRoot).find((file) => file.endsWith('.tgz'))
  await run(`npm install --prefer-offline --no-audit --no-fund "${join(scratchRoot, tarball)}"`)
  return { dir, run, remove: () => rmSync(dir, { recursive: true, force: true, maxRetries: 10 }) }
}
