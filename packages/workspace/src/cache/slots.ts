import { constants, type Stats } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import type { Environment } from '../io/environment.ts'
import type { FileSystem } from '../io/host.ts'

/** A larger entry is not stored. Each slot is one file, so the cache never holds more than 256 files of this size. */
const MAX_ENTRY_BYTES = 1024 * 1024

/**
 * The first slot, and the number of slots, for generated modules and for V8's compiled code. They are kept apart, so
 * that many modules cannot push the code out of the cache.
 */
const RANGES = { result: [0, 240], code: [240, 16] } as const

const SEAL_LENGTH = 8

/** The user's own cache folder, or `undefined` if the environment names none. */
export function cacheFolder(env: Environment): string | undefined {
  const home = env.HOME && join(env.HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache')
  const base = [env.XDG_CACHE_HOME, env.LOCALAPPDATA, home].find((path) => path && isAbsolute(path))
  return base && join(base, 'abi2ts')
}

/**
 * A variant of FNV-1a that reads four bytes at a time. It only has to notice damage. Loading `node:crypto` for a real
 * hash would take a tenth of a run that finds its result in the cache.
 */
function checksum(bytes: Uint8Array): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const tail = bytes.length & ~3
  let sum = 0x811c9dc5 ^ bytes.length
  for (let at = 0; at < tail; at += 4) sum = Math.imul(sum ^ words.getInt32(at) ^ (sum >>> 15), 0x01000193)
  for (const byte of bytes.subarray(tail)) sum = Math.imul(sum ^ byte, 0x01000193)
  return sum >>> 0
}

function sealOf(content: Uint8Array): Buffer {
  return Buffer.from(checksum(content).toString(16).padStart(SEAL_LENGTH, '0'))
}

/**
 * Whether only this user can write to the file or folder. Whoever can write to the cache decides what code is generated
 * and run. Windows has neither owner ids nor modes, so there we rely on the folder being the user's own.
 */
function isPrivate({ uid, mode }: Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0)
}

/** The place of one entry. Neither method throws, because a failure only means that the work is done again. */
export interface Slot {
  read(): Buffer | undefined
  /** `content` is not called if the folder cannot be used. */
  write(content: () => Uint8Array): void
}

/**
 * The cache folder, which has a fixed number of slots. A hash of the job's description picks the slot, so an edited
 * input replaces its old entry, and the cache never has to be cleaned.
 *
 * An entry holds its whole key, a checksum, and then its content. An entry that is out of date, half written, damaged
 * or another job's fails one of those checks and counts as missing. So writing needs neither a lock nor a rename.
 */
export class Slots {
  readonly #fs: FileSystem
  readonly #folder: string
  readonly #build: string

  /** `build` identifies abi2ts's own code, because another version may give another result. */
  constructor(fs: FileSystem, folder: string, build: string) {
    this.#fs = fs
    this.#folder = folder
    this.#build = build
  }

  slot(kind: keyof typeof RANGES, job: string, input: Uint8Array): Slot {
    const [first, count] = RANGES[kind]
    const number = first + ((checksum(Buffer.from(job)) >>> 8) % count)
    const path = join(this.#folder, number.toString(16).padStart(2, '0'))
    const key = Buffer.concat([Buffer.from(`${JSON.stringify([this.#build, job, input.length])}\n`), input])
    return {
      read: () => attempt(() => this.#read(path, key)),
      write: (content) => attempt(() => this.#write(path, key, content)),
    }
  }

  #read(path: string, key: Buffer): Buffer | undefined {
    const fs = this.#fs
    if (!isPrivate(fs.statSync(this.#folder))) return undefined
    // The checks are made on the open file, so that nobody can swap it between the check and the read. `O_NONBLOCK`
    // keeps the call from hanging if the path is a pipe.
    const descriptor = fs.openSync(path, constants.O_RDONLY | constants.O_NONBLOCK)
    try {
      const stats = fs.fstatSync(descriptor)
      if (!stats.isFile() || !isPrivate(stats) || stats.size > MAX_ENTRY_BYTES) return undefined
      const entry = fs.readFileSync(descriptor)
      if (!entry.subarray(0, key.length).equals(key)) return undefined
      const content = entry.subarray(key.length + SEAL_LENGTH)
      return sealOf(content).equals(entry.subarray(key.length, key.length + SEAL_LENGTH))
        ? content
        : undefined
    } finally {
      fs.closeSync(descriptor)
    }
  }

  #write(path: string, key: Buffer, makeContent: () => Uint8Array): void {
    const fs = this.#fs
    fs.mkdirSync(this.#folder, { recursive: true, mode: 0o700 })
    if (!isPrivate(fs.statSync(this.#folder))) return
    const content = makeContent()
    if (key.length + SEAL_LENGTH + content.length > MAX_ENTRY_BYTES) return
    fs.rmSync(path, { force: true })
    fs.writeFileSync(path, Buffer.concat([key, sealOf(content), content]), { flag: 'wx', mode: 0o600 })
  }
}

function attempt<T>(operation: () => T): T | undefined {
  try {
    return operation()
  } catch {
    return undefined
  }
}
