import { dirname, join, resolve } from 'node:path'
import { displayPath, findUp } from '../io/files.ts'
import type { Host } from '../io/host.ts'

/** What to tell a project whose tsconfig keeps TypeScript from seeing the sidecar, or `undefined` if it does not. */
export async function tsconfigHint(host: Host, sidecarPath: string): Promise<string | undefined> {
  if (!sidecarPath.endsWith('.d.json.ts')) return undefined
  const nearest =
    findUp(host, dirname(sidecarPath), ['tsconfig.json']) ?? findUp(host, host.cwd, ['tsconfig.json'])
  if (!nearest) return undefined
  const { parseTsconfig } = await import('get-tsconfig')
  try {
    const { files, references = [] } = parseTsconfig(nearest)
    // Vite's templates have a tsconfig with no files, which refers to the one that covers the app.
    const referenced = (files?.length === 0 ? references : [])
      .map(({ path }) => resolve(dirname(nearest), path))
      .map((path) => (path.endsWith('.json') ? path : join(path, 'tsconfig.json')))
    const candidates = referenced.length > 0 ? referenced : [nearest]
    if (candidates.some((path) => parseTsconfig(path).compilerOptions?.allowArbitraryExtensions))
      return undefined
    const file = displayPath(host, candidates[0]!)
    return `TypeScript cannot see the types of ABI imports. Add this to "compilerOptions" in ${file}:\n  "allowArbitraryExtensions": true`
  } catch {
    // The compiler reports a broken tsconfig better.
    return undefined
  }
}
