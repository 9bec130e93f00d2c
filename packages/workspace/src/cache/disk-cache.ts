import { isAbsolute, join } from 'node:path'
import type { Environment } from '../io/environment.ts'
import type { Cache, FileSystem } from '../io/host.ts'

/** One slot is one file, so the cache never holds more than 256 files of this size. */
const MAX_ENTRY_BYTES = 1024 * 1024

const SEAL_LENGTH = 8

/** The user's own cache folder, or `undefined` if the environment names none. */
export function cacheFolder(env: Environment): string | undefined {
  const home = env.HOME && join(env.HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache')
  const base = [env.XDG_CACHE_HOME, env.LOCALAPPDATA, home].find((path) => path && isAbsolute(path))
  return base && join(base, 'abi2ts')
}

/** FNV-1a, a word at a time. It only has to notice damage, and loading `node:crypto` would be a tenth of a hit. */
function checksum(bytes: Uint8Array): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let sum = 0x811c9dc5 ^ bytes.length
  for (let at = 0; at < bytes.length; at += 4) {
    const word =
      at + 4 <= bytes.length
        ? words.getInt32(at)
        : bytes.subarray(at).reduce((tail, byte) => (tail << 8) | byte)
    sum = Math.imul(sum ^ word ^ (sum >>> 15), 0x01000193)
  }
  return sum >>> 0
}

function sealOf(content: Uint8Array): Buffer {
  return Buffer.from(checksum(content).toString(16).padStart(SEAL_LENGTH, '0'))
}

/**
 * Remembers results on disk. A job's description picks a slot, so an edited ABI replaces its old entry and
 * nothing is ever pruned. An entry holds its whole key, then its content behind a checksum: one that is stale,
 * torn, damaged or another job's is simply a miss, which is why writes need neither a lock nor a rename.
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
    const path = join(this.#folder, sealOf(Buffer.from(job)).toString('latin1', 0, 2))
    const key = Buffer.concat([Buffer.from(`${JSON.stringify([this.#build, job, input.length])}\n`), input])

    const entry = this.#attempt(() => (this.#isEntry(path) ? this.#fs.readFileSync(path) : undefined))
    if (entry?.subarray(0, key.length).equals(key)) {
      const stored = entry.subarray(key.length + SEAL_LENGTH)
      if (sealOf(stored).equals(entry.subarray(key.length, key.length + SEAL_LENGTH)))
        return JSON.parse(stored.toString())
    }

    const result = await compute()
    const content = Buffer.from(JSON.stringify(result))
    if (key.length + SEAL_LENGTH + content.length <= MAX_ENTRY_BYTES) {
      this.#attempt(() => {
        this.#fs.rmSync(path, { force: true })
        this.#fs.writeFileSync(path, Buffer.concat([key, sealOf(content), content]), { flag: 'wx' })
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
