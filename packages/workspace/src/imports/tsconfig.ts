import { dirname, join, resolve } from 'node:path'
import { displayPath, findUp } from '../io/files.ts'
import type { Host } from '../io/host.ts'

/**
 * Advice for a project whose tsconfig keeps TypeScript from reading the sidecar, or `undefined` if the tsconfig is
 * fine. `typeCache` is the folder in which a framework keeps the results of its last type check.
 */
export async function tsconfigHint(
  host: Host,
  sidecarPath: string,
  typeCache?: string,
): Promise<string | undefined> {
  if (!sidecarPath.endsWith('.d.json.ts')) return undefined
  const nearest =
    findUp(host, dirname(sidecarPath), ['tsconfig.json']) ?? findUp(host, host.cwd, ['tsconfig.json'])
  if (!nearest) return undefined
  const { parseTsconfig } = await import('get-tsconfig')
  try {
    const { files, references = [] } = parseTsconfig(nearest)
    // In Vite's templates, tsconfig.json lists no files and only refers to the tsconfigs that cover the app.
    const referenced = (files?.length === 0 ? references : [])
      .map(({ path }) => resolve(dirname(nearest), path))
      .map((path) => (path.endsWith('.json') ? path : join(path, 'tsconfig.json')))
    const candidates = referenced.length > 0 ? referenced : [nearest]
    const settings = candidates.map((path) => parseTsconfig(path).compilerOptions ?? {})
    if (settings.some((options) => options.allowArbitraryExtensions)) return undefined
    // In an incremental build, TypeScript 5 keeps a file's old errors when only this option has changed.
    const stale = typeCache ?? (settings.some((options) => options.incremental) && 'the .tsbuildinfo file')
    const then = stale ? `\nThen delete ${stale}, or TypeScript may keep reporting TS6263.` : ''
    const file = displayPath(host, candidates[0]!)
    return `TypeScript cannot see the types of ABI imports. Add this to "compilerOptions" in ${file}:\n  "allowArbitraryExtensions": true${then}`
  } catch {
    // The tsconfig is broken, and the compiler has a better message for that.
    return undefined
  }
}
