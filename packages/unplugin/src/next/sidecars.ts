import { expand, nodeHost, Plan } from '@abi2ts/workspace'
import { Importer } from '../importer.ts'
import type { Options } from '../options.ts'

/**
 * Writes the sidecar of every ABI in the project. `next build` type-checks files that it does not bundle,
 * and an `import type` never reaches a loader.
 */
export async function writeSidecars(root: string, options: Options): Promise<void> {
  if (options.sidecars === false) return
  const host = nodeHost(root)
  const importer = new Importer(options)
  importer.root = root
  await importer.refresh()
  // The bundler has reported the faults of each ABI that it met. One that nothing imports must not fail the build.
  const silent = (): void => {}
  const plan = new Plan(host)
  for (const path of await expand(host, root, '**/*.{abi,json}')) {
    await plan.isolate(() => importer.claim(path, silent) && importer.load(path, silent))
  }
}
