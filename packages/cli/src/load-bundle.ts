import { readFileSync, statSync } from 'node:fs'
import { Script } from 'node:vm'
import type { Slot, Slots } from '@abi2ts/workspace'

export interface Bundle<Exports> {
  exports: Exports
  /** Stores what V8 has compiled so far, unless the bundle started from stored code. */
  keepCode(): void
}

/**
 * Runs a CommonJS bundle that lies beside this one, from V8's stored code if there is any. Node.js 20 has no such
 * cache of its own, and later ones would not keep to the rules of our folder.
 */
export function loadBundle<Exports>(path: string, slots: Slots | undefined): Bundle<Exports> {
  const slot = slots && slotOf(path, slots)
  const cachedData = slot?.read()
  // The build leaves only ASCII, and calls `importModule` for `import()`, which a script cannot use.
  const source = `(function (exports, require, importModule) {${readFileSync(path, 'latin1')}\n})`
  const script = new Script(source, { filename: path, cachedData })
  const exports = {} as Exports
  script.runInThisContext()(exports, require, (specifier: string) => import(specifier))
  return {
    exports,
    keepCode() {
      if (!cachedData || script.cachedDataRejected) slot?.write(() => script.createCachedData())
    },
  }
}

/**
 * V8 refuses the code of another version or other flags. It notices neither damage nor, but for its length,
 * a changed source, and would run either: the slot's checksum and key have to.
 */
function slotOf(path: string, slots: Slots): Slot | undefined {
  // Bun and Deno only imitate this API.
  if (process.versions.bun || process.versions.deno) return undefined
  const { size, mtimeMs } = statSync(path)
  const job = JSON.stringify([path, process.execPath, process.version, process.arch])
  return slots.slot('code', job, Buffer.from(`${size} ${mtimeMs}`))
}
