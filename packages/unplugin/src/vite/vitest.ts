import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { toPosix } from '@abi2ts/workspace'
import type { Importer } from '../importer.ts'
import { MODULE_ID, pathOf } from '../module-id.ts'

interface Transformed {
  deps?: string[]
  dynamicDeps?: string[]
}

interface Transformer {
  transformRequest(...args: unknown[]): Promise<Transformed | null | undefined>
}

/** The part of what Vitest passes to a plugin's `configureVitest` hook that is used here. */
export interface VitestContext {
  vitest: { config: { changed?: unknown; related?: unknown } }
  project: {
    config: { root: string }
    vite: { environments?: { ssr?: Transformer } }
    /** Vitest 3 transforms files through this, and later versions through Vite's `ssr` environment. */
    vitenode?: Transformer
  }
}

/** What Vite may put in front of an absolute path in a URL. The last slash is part of the path, except on Windows. */
const URL_PREFIX = /^\/@(?:fs|id)(?:\/(?=[A-Za-z]:))?/

/**
 * Makes `vitest --changed` and `vitest related` find the tests that import an ABI.
 *
 * Vitest 4.1, `getTestDependencies`: it follows the imports that each file's transform result lists, but only those
 * that exist on disk. An ABI's module has an id that does not. So wherever a result lists such a module, the ABI file
 * and its configs are listed beside it.
 */
export function showAbisToVitest(importer: Importer, { vitest, project }: VitestContext): void {
  const transformer = project.vitenode ?? project.vite.environments?.ssr
  if (!transformer || !(vitest.config.changed || vitest.config.related)) return

  function filesBehind(url: string): string[] {
    // The URL is relative to the root if the ABI lies inside it, and is otherwise the absolute path.
    const inRoot = pathOf(join(project.config.root, url))
    const path = existsSync(inRoot) ? inRoot : pathOf(url.replace(URL_PREFIX, ''))
    return [path, ...importer.configsOf(path)].map((file) => `/@fs/${toPosix(file).replace(/^\//, '')}`)
  }

  const transform = transformer.transformRequest.bind(transformer)
  transformer.transformRequest = async (...args) => {
    const result = await transform(...args)
    if (!result) return result
    const { deps = [], dynamicDeps = [] } = result
    const files = [...deps, ...dynamicDeps].filter((url) => MODULE_ID.test(url)).flatMap(filesBehind)
    if (files.length > 0) result.dynamicDeps = [...new Set([...dynamicDeps, ...files])]
    return result
  }
}
