import { constants, type Stats } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import type { Environment } from '../io/environment.ts'
import type { FileSystem } from '../io/host.ts'

/** One slot is one file, so the cache never holds more than 256 files of this size. */
const MAX_ENTRY_BYTES = 1024 * 1024

/** The first slot and the number of slots of each kind of entry, so that neither drives the other out. */
const RANGES = { result: [0, 240], code: [240, 16] } as const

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
  const tail = bytes.length & ~3
  let sum = 0x811c9dc5 ^ bytes.length
  for (let at = 0; at < tail; at += 4) sum = Math.imul(sum ^ words.getInt32(at) ^ (sum >>> 15), 0x01000193)
  for (const byte of bytes.subarray(tail)) sum = Math.imul(sum ^ byte, 0x01000193)
  return sum >>> 0
}

function sealOf(content: Uint8Array): Buffer {
  return Buffer.from(checksum(content).toString(16).padStart(SEAL_LENGTH, '0'))
}

/** Whoever can write to the cache decides what code is generated and run. Windows has neither owner ids nor modes. */
function isPrivate({ uid, mode }: Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0)
}

/** The place of one entry. Neither method throws: any failure only costs time. */
export interface Slot {
  read(): Buffer | undefined
  /** `content` is not called if the folder cannot be used. */
  write(content: () => Uint8Array): void
}

/**
 * The cache folder. A job's description picks a slot, so an edited input replaces its old entry and
 * nothing is ever pruned. An entry holds its whole key, then its content behind a checksum: one that is stale,
 * torn, damaged or another job's is simply a miss, which is why writes need neither a lock nor a rename.
 */
export class Slots {
  readonly #fs: FileSystem
  readonly #folder: string
  readonly #build: string

  /** `build` identifies abi2ts's own code, since another may give another result. */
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
    // What is checked is what was opened, even if the folder was swapped meanwhile. A pipe must not block.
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
