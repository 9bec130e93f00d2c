import { isAbsolute, join } from 'node:path'
import type { Environment } from '../io/environment.ts'
import type { Cache, FileSystem } from '../io/host.ts'

/** One slot is one file, so the cache never holds more than 256 files of this size. */
const MAX_ENTRY_BYTES = 512 * 1024

/** The user's own cache folder, or `undefined` if the environment names none. */
export function cacheFolder(env: Environment): string | undefined {
  const home = env.HOME && join(env.HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache')
  const base = [env.XDG_CACHE_HOME, env.LOCALAPPDATA, home].find((path) => path && isAbsolute(path))
  return base && join(base, 'abi2ts')
}

/**
 * Remembers results on disk. A job's description picks a slot, so an edited ABI replaces its old entry and
 * nothing is ever pruned. Each entry is sealed with a hash of its key and its content: one that is stale, torn,
 * damaged or another job's is simply a miss, which is why writes need neither a lock nor a rename.
 */
export class DiskCache implements Cache {
  readonly #fs: FileSystem
  readonly #folder: string
  readonly #build: string

  /** `build` identifies the generator, since another one may give another result. */
  constructor(fs: FileSystem, folder: string, build: string) {
    this.#fs = fs
    this.#folder = folder
    this.#build = build
  }

  async remember<T>(job: string, input: Uint8Array, compute: () => Promise<T>): Promise<T> {
    const { createHash } = await import('node:crypto')
    const sha256 = (...parts: (Uint8Array | string)[]): string =>
      parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex')
    const path = join(this.#folder, sha256(job).slice(0, 2))
    const key = sha256(sha256(this.#build, job), input)

    const entry = this.#attempt(() => (this.#isEntry(path) ? this.#fs.readFileSync(path, 'utf8') : undefined))
    const stored = entry?.slice(key.length)
    if (stored && entry!.startsWith(sha256(key, stored))) return JSON.parse(stored)

    const result = await compute()
    const content = JSON.stringify(result)
    if (key.length + Buffer.byteLength(content) <= MAX_ENTRY_BYTES) {
      this.#attempt(() => {
        this.#fs.rmSync(path, { force: true })
        this.#fs.writeFileSync(path, sha256(key, content) + content, { flag: 'wx' })
      })
    }
    return result
  }

  #isEntry(path: string): boolean {
    const stats = this.#fs.statSync(path, { throwIfNoEntry: false })
    return stats?.isFile() === true && stats.size <= MAX_ENTRY_BYTES
  }

  /** Runs `operation` if the folder is the user's alone. Any failure only costs time. */
  #attempt<T>(operation: () => T): T | undefined {
    try {
      this.#fs.mkdirSync(this.#folder, { recursive: true, mode: 0o700 })
      const { uid, mode } = this.#fs.statSync(this.#folder)
      // Whoever can write here decides what code is generated. Windows has neither owner ids nor modes.
      const isPrivate = !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0)
      return isPrivate ? operation() : undefined
    } catch {
      return undefined
    }
  }
}
