import { readFileSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { dirname, relative } from 'node:path'
import { isRecord } from '@abi2ts/text'
import { ABI_FILE, IMPORTABLE } from '@abi2ts/workspace'
import { type Builder, type Load, type Loaded, mayBeAbi, resolveAbi } from './api.ts'

// Before Bun 1.5, a plugin has no way to hand a file back to Bun's own loader. This file holds the workarounds.

const REQUIRED = 'abi2ts-required'
const QUERY = /\?json$/

export function isOlderBun(): boolean {
  return /^1\.[0-4]\./.test(process.versions.bun ?? '')
}

/**
 * Hooks into an older `Bun.build`. Code that calls `require` on an ABI expects its JSON, but a resolve hook cannot
 * return a `suffix` yet. So the path gets a query and a namespace of its own, whose loader returns the file
 * unchanged.
 */
export function hookOlderBundler(build: Builder, load: Load): void {
  build.onResolve({ filter: IMPORTABLE }, ({ path, kind, resolveDir }) => {
    const resolved = kind === 'require-call' && resolveAbi(path, resolveDir)
    // The path is made relative, because Bun prints it in a comment in the bundle.
    return resolved ? { path: `${relative('.', resolved)}?json`, namespace: REQUIRED } : undefined
  })
  build.onLoad({ filter: QUERY, namespace: REQUIRED }, ({ path }) => {
    const file = path.replace(QUERY, '')
    return { contents: readFileSync(file, 'utf8'), loader: file.endsWith('.json') ? 'json' : 'file' }
  })
  build.onLoad({ filter: IMPORTABLE, namespace: 'file' }, ({ path }) =>
    mayBeAbi(path) ? load(path) : undefined,
  )
}

/**
 * Hooks into an older Bun's runtime. There, a loader must answer for every file that its filter matches, so no filter
 * here may match ordinary JSON.
 */
export function hookOlderRuntime(build: Builder, load: Load): void {
  const loadMatching = (filter: RegExp): unknown =>
    build.onLoad({ filter }, async ({ path }) => (await load(path)) ?? asBunLoadsIt(path))
  loadMatching(ABI_FILE)

  // An ABI with a plain `.json` name gets a filter for its own path, just before it is loaded.
  const known = new Set<string>()
  build.onResolve({ filter: IMPORTABLE }, ({ path, importer }) => {
    const resolved = resolveAbi(path, dirname(importer))
    if (!resolved || ABI_FILE.test(resolved) || known.has(resolved)) return undefined
    known.add(resolved)
    loadMatching(new RegExp(`^${resolved.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`))
    return undefined
  })

  // Code that calls `require` on an ABI expects its JSON, but the hooks cannot tell `require` from `import`. So
  // `require` is wrapped to add a query, after which the path matches none of our filters.
  const { require } = Module.prototype
  Module.prototype.require = function (this: Module | undefined, id: string) {
    const resolved = IMPORTABLE.test(id) && resolveAbi(id, dirname(this?.filename ?? ''))
    return require.call(this, resolved ? `${resolved}?json` : id)
  }
}

/** What Bun itself gives for a file: the keys of a JSON file as exports, and the path of any other file. */
function asBunLoadsIt(path: string): Loaded {
  const value: unknown = path.endsWith('.json') ? createRequire(path)(`${path}?json`) : path
  return { exports: { ...(isRecord(value) && value), default: value }, loader: 'object' }
}
