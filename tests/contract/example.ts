// The project in examples/contract, ready to run without asking a registry or waiting for the compiler.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { cleanEnv, runNode, SHORT_RUN } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { root } from '../support/project/paths.ts'
import { buildExampleToken } from './build.ts'

const FILES = [
  'package.json',
  'tsconfig.json',
  'abi2ts.config.ts',
  'serve.ts',
  'test/chain.ts',
  'test/token.test.ts',
]

/** The version of `@greymass/eosio` that the emulator uses. Its clock takes a `TimePoint` of that package. */
export const greymassEosio = realpathSync(
  join(realpathSync(join(root, 'tests/node_modules/@proton/vert')), '../../@greymass/eosio'),
)

/** The example's files by their paths, with the compiled contract in place of its source. */
export async function exampleFiles() {
  const files = Object.fromEntries(
    FILES.map((file) => [file, readFileSync(join(root, 'examples/contract', file), 'utf8')]),
  )
  const build = await buildExampleToken()
  for (const ending of ['abi', 'wasm'])
    files[`assembly/target/token.contract.${ending}`] = readFileSync(`${build}.${ending}`)
  return files
}

/** Resolves to a scratch copy of the example, as `npm run build` leaves it. `more` adds or replaces files. */
export async function builtExample(more = {}) {
  const dir = installedProject({ ...(await exampleFiles()), ...more })
  mkdirSync(join(dir, 'node_modules/@greymass'))
  symlinkSync(greymassEosio, join(dir, 'node_modules/@greymass/eosio'), 'junction')
  const { code, stderr } = await runNode(['node_modules/abi2ts/dist/cli/abi2ts.cjs', 'generate'], dir)
  if (code !== 0 || stderr.includes('warning')) throw new Error(`abi2ts generate printed:\n${stderr}`)
  return dir
}

/** Runs the example's `serve.ts` on a free port. Resolves to its `url` and to `stop`, which the caller must call. */
export async function serveExampleToken() {
  const cwd = await builtExample()
  const { build } = await import('esbuild')
  const options = { bundle: true, packages: 'external', platform: 'node', format: 'esm' }
  await build({ ...options, absWorkingDir: cwd, entryPoints: ['serve.ts'], outfile: 'serve.js' })
  return startServer([...SHORT_RUN, 'serve.js'], cwd)
}

/** Starts Node.js with `args`, which run `serve.ts`, and waits for the line that has its URL. */
export async function startServer(args, cwd) {
  const env = { ...cleanEnv(cwd), PORT: '0' }
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(child, 'close')
  async function stop() {
    child.kill()
    await closed
  }
  for await (const line of createInterface(child.stdout)) return { url: line.split(' ').at(-1), line, stop }
  throw new Error('serve.ts ended before it listened.')
}
