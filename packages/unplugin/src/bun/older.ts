import { readFileSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { dirname, relative } from 'node:path'
import { isRecord } from '@abi2ts/text'
import { ABI_FILE, IMPORTABLE } from '@abi2ts/workspace'
import { type Builder, type Load, type Loaded, mayBeAbi, resolveAbi } from './api.ts'

// Before 1.5, Bun's plugin API lacks what lets a plugin leave a file to Bun.

const REQUIRED = 'abi2ts-required'
const QUERY = /\?json$/

export function isOlderBun(): boolean {
  return /^1\.[0-4]\./.test(process.versions.bun ?? '')
}

/** The bundler has no `suffix`. The JSON that `require` expects gets a query, in a namespace where that can be read. */
export function hookOlderBundler(build: Builder, load: Load): void {
  build.onResolve({ filter: IMPORTABLE }, ({ path, kind, resolveDir }) => {
    const resolved = kind === 'require-call' && resolveAbi(path, resolveDir)
    // The bundle shows this path in a comment.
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

/** In the runtime, a loader must answer for every file that its filter matches. So none matches ordinary JSON. */
export function hookOlderRuntime(build: Builder, load: Load): void {
  const loadMatching = (filter: RegExp): unknown =>
    build.onLoad({ filter }, async ({ path }) => (await load(path)) ?? asBunLoadsIt(path))
  loadMatching(ABI_FILE)

  // An ABI of another name gets a filter of its own, just before it is loaded.
  const known = new Set<string>()
  build.onResolve({ filter: IMPORTABLE }, ({ path, importer }) => {
    const resolved = resolveAbi(path, dirname(importer))
    if (!resolved || ABI_FILE.test(resolved) || known.has(resolved)) return undefined
    known.add(resolved)
    loadMatching(new RegExp(`^${resolved.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`))
    return undefined
  })

  // No hook is told that a file is required, where the JSON itself is expected. With a query, it matches no filter.
  const { require } = Module.prototype
  Module.prototype.require = function (this: Module | undefined, id: string) {
    const resolved = IMPORTABLE.test(id) && resolveAbi(id, dirname(this?.filename ?? ''))
    return require.call(this, resolved ? `${resolved}?json` : id)
  }
}

/** JSON has its keys as exports, and a file of any other kind is its path. */
function asBunLoadsIt(path: string): Loaded {
  const value: unknown = path.endsWith('.json') ? createRequire(path)(`${path}?json`) : path
  return { exports: { ...(isRecord(value) && value), default: value }, loader: 'object' }
}
