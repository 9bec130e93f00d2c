import { readFileSync, statSync } from 'node:fs'
import { Script } from 'node:vm'
import type { Slot, Slots } from '@abi2ts/workspace'

export interface Bundle<Exports> {
  exports: Exports
  /** Stores what V8 has compiled so far, unless the bundle started from stored code. */
  keepCode(): void
}

/**
 * Runs a CommonJS bundle that lies beside this one, from V8's stored code if there is any.
 *
 * Node.js has a cache like this from version 22, `module.enableCompileCache`, but ours is faster. On the system
 * contract's ABI it saves 18% of a run's instructions against that of Node.js 22, and 6% against that of Node.js 26. On
 * Node.js 20, which has none, it saves 23%. Below 5% on every supported version, it would not be worth keeping.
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
 * The place of a bundle's code in the cache. V8 itself refuses code from another version or with other flags. But it
 * would run damaged code, or the code of a changed source of the same length. The slot's checksum and key prevent that.
 */
function slotOf(path: string, slots: Slots): Slot | undefined {
  // Bun and Deno only imitate this API.
  if (process.versions.bun || process.versions.deno) return undefined
  const { size, mtimeMs } = statSync(path)
  const job = JSON.stringify([path, process.execPath, process.version, process.arch])
  return slots.slot('code', job, Buffer.from(`${size} ${mtimeMs}`))
}
