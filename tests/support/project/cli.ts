import { execFile } from 'node:child_process'
import { join, resolve } from 'node:path'
import { Readable } from 'node:stream'
import { memfs } from 'memfs'
import { run } from '../../../packages/cli/src/program.ts'
import { root } from './paths.ts'

/** A throw-away project on memfs, at `/app`. */
export function project(files = {}) {
  const { fs, vol } = memfs(files, '/app')
  fs.mkdirSync('/app', { recursive: true })
  return {
    fs,
    read: (path) => fs.readFileSync(`/app/${path}`, 'utf8'),
    write: (path, content) => vol.fromJSON({ [path]: content }, '/app'),
    files: () => vol.toJSON('/app', {}, true),
    /** Arguments are an array, or a string to split at spaces. */
    async run(args, { stdin = '', env = {}, cwd = '/app', isTTY = false } = {}) {
      const result = { stdout: '', stderr: '' }
      const output = (name) => ({
        isTTY,
        write: (text) => void Object.assign(result, { [name]: result[name] + text }),
      })
      const streams = {
        stdin: Readable.from([Buffer.from(stdin)]),
        stdout: output('stdout'),
        stderr: output('stderr'),
      }
      const code = await run(Array.isArray(args) ? args : args.split(' '), {
        fs,
        // On Windows, a working folder has a drive letter. memfs ignores it.
        cwd: resolve(cwd),
        env,
        ...streams,
      })
      return { code, ...result }
    },
  }
}

export const builtCli = join(root, 'dist/cli/abi2ts.cjs')

/** An environment with no proxy, no CI annotations, and a cache inside the project. */
export function cleanEnv(cwd) {
  return { PATH: process.env.PATH, XDG_CACHE_HOME: join(cwd, '.cache') }
}

/** Turns off V8's optimising compiler, which costs a short-lived process more time than it saves. */
export const SHORT_RUN = ['--no-opt']

export function runNode(args, cwd, env = {}) {
  return new Promise((done) => {
    const options = { cwd, env: { ...cleanEnv(cwd), ...env }, maxBuffer: 2 ** 28 }
    execFile(process.execPath, [...SHORT_RUN, ...args], options, (error, stdout, stderr) =>
      done({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    )
  })
}

export function runBuilt(args, cwd, env) {
  return runNode([builtCli, ...(Array.isArray(args) ? args : args.split(' '))], cwd, env)
}
