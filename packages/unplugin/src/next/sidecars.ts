import { expand, nodeHost, Plan } from '@abi2ts/workspace'
import { createImporter, type Settings } from './settings.ts'

/**
 * Writes the sidecar of every ABI in the project. The loader alone would miss some, because `next build` also
 * type-checks files that it does not bundle, and an `import type` never reaches a loader.
 */
export async function writeSidecars(root: string, settings: Settings): Promise<void> {
  if (settings.options.sidecars === false) return
  const host = nodeHost(root)
  const importer = createImporter(settings)
  importer.root = root
  await importer.refresh()
  // The bundler has already reported the faults of every imported ABI. A broken ABI that nothing imports must not
  // fail the build.
  const silent = (): void => {}
  const plan = new Plan(host)
  for (const path of await expand(host, root, '**/*.{abi,json}')) {
    await plan.isolate(() => importer.claim(path, silent) && importer.load(path, silent))
  }
}
