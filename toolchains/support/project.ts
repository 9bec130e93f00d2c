import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, dirname, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { serve } from '../../tests/support/node/server.ts'
import { root, writeFiles } from '../../tests/support/project/paths.ts'
import { packed, scratchRoot, workspace } from './paths.ts'

export const manifestOf = (folder) => JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'))

export const toolPath = (name) => fs.realpathSync(join(workspace, 'node_modules', name))

const QUIET = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  npm_config_update_notifier: 'false',
  npm_config_offline: 'true',
  npm_config_yes: 'false',
}

/** A throw-away project for one test. Packages are linked into it, so no registry is asked. */
export async function createProject(files = {}) {
  const dir = writeFiles(fs.mkdtempSync(join(scratchRoot, 'p-')), files)
  // The home folder lies outside the workspace, because Turbopack refuses a root that contains it.
  const home = writeFiles(fs.mkdtempSync(join(tmpdir(), 'abi2ts-home-')), { 'refused-hosts': '' })
  const refused = join(home, 'refused-hosts')
  onTestFinished(() => {
    const hosts = fs.readFileSync(refused, 'utf8')
    fs.rmSync(home, { recursive: true })
    expect(hosts, 'hosts that a tool tried to reach').toBe('')
  })

  // `next dev` always checks for updates. It asks the registry that npm names, so that is a server of ours.
  const registry = await serve(() => [404, {}])
  const baseEnv = {
    ...QUIET,
    PATH: [join(dir, 'node_modules/.bin'), dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter),
    HOME: home,
    NODE_OPTIONS: `--require ${JSON.stringify(join(workspace, 'support/loopback-only.cjs'))}`,
    REFUSED_HOSTS: refused,
    npm_config_registry: registry.url,
  }

  function link(path, target) {
    fs.mkdirSync(dirname(join(dir, 'node_modules', path)), { recursive: true })
    fs.symlinkSync(target, join(dir, 'node_modules', path))
  }

  function addCommand(command, file) {
    fs.chmodSync(file, 0o755)
    link(`.bin/${command}`, file)
  }

  function linkBins(folder) {
    const { name, bin = {} } = manifestOf(folder)
    for (const [command, file] of Object.entries(typeof bin === 'string' ? { [basename(name)]: bin } : bin)) {
      addCommand(command, join(folder, file))
    }
  }

  /** Starts a shell command, which is stopped with its children when the test ends. */
  function start(command, env = {}) {
    const options = { cwd: dir, env: { ...baseEnv, ...env }, stdio: ['ignore', 'pipe', 'pipe'] }
    const child = spawn(command, { ...options, shell: true, detached: true })
    const closed = once(child, 'close')
    const printed = { stdout: '', output: '' }
    child.stdout.on('data', (chunk) => (printed.stdout += chunk))
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed.output += chunk))
    let isOver = false
    closed.then(() => (isOver = true))
    onTestFinished(async () => {
      if (!isOver) process.kill(-child.pid, 'SIGKILL')
      await closed
    })
    return { printed, closed }
  }

  async function attempt(command, env) {
    const { printed, closed } = start(command, env)
    const [code] = await closed
    return { code, ...printed }
  }

  return {
    dir,
    start,
    attempt,
    addCommand,
    /** Fails the test unless the command succeeds. */
    async run(command, env) {
      const result = await attempt(command, env)
      expect(result.code, `${command}\n${result.output}`).toBe(0)
      return result
    },
    write: (more) => writeFiles(dir, more),
    read: (path) => fs.readFileSync(join(dir, path), 'utf8'),
    has: (path) => fs.existsSync(join(dir, path)),
    remove: (path) => fs.rmSync(join(dir, path), { recursive: true }),
    /** The text of all the scripts under a folder. */
    scripts: (folder) =>
      fs
        .readdirSync(join(dir, folder), { recursive: true })
        .filter((file) => file.endsWith('.js'))
        .map((file) => fs.readFileSync(join(dir, folder, file), 'utf8'))
        .join('\n'),
    /** Links a package into the project's `node_modules`, together with its commands. */
    addTool(name, source = toolPath(name)) {
      link(name, source)
      linkBins(source)
    },
    /** Does what `npm install abi2ts` would: it adds the packed files and the dependencies that they declare. */
    addAbi2ts() {
      const target = join(dir, 'node_modules/abi2ts')
      fs.cpSync(packed, target, { recursive: true })
      linkBins(target)
      for (const name of Object.keys(manifestOf(target).dependencies)) {
        const source = fs.realpathSync(join(root, 'node_modules', name))
        // Turbopack follows no link that leads out of this workspace, so packages are copied where possible. One that
        // has dependencies must be linked, or it would not find them.
        if (manifestOf(source).dependencies) link(name, source)
        else fs.cpSync(source, join(dir, 'node_modules', name), { recursive: true })
      }
    },
  }
}

/** A project with the packed package and `tools` installed. It is CommonJS unless `files` say otherwise. */
export async function installedProject(tools, files = {}) {
  const project = await createProject({ 'package.json': '{"name":"app"}', ...files })
  project.addAbi2ts()
  for (const tool of tools) project.addTool(tool)
  return project
}
