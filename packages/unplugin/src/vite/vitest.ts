import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { toPosix } from '@abi2ts/workspace'
import type { Importer } from '../importer.ts'
import { MODULE_ID, pathOf } from '../module-id.ts'

// `vitest --changed` and `vitest related` run the tests whose imports lead to a changed file. Vitest follows only
// imports that exist on disk, and the id of an ABI's module does not. So wherever a file imports such a module, the
// code here tells Vitest that the file also depends on the ABI itself, and on its configs.

interface Transformer {
  transformRequest(
    ...args: unknown[]
  ): Promise<{ deps?: string[]; dynamicDeps?: string[] } | null | undefined>
}

interface ModuleNode {
  id: string | null
  importedModules: Set<ModuleNode>
}

interface ModuleGraph {
  getModuleById(id: string): ModuleNode | undefined
  createFileOnlyEntry(file: string): ModuleNode
}

/** The part of what Vitest passes to a plugin's `configureVitest` hook that is used here. */
export interface VitestContext {
  vitest: { version: string; config: { changed?: unknown; related?: unknown } }
  project: {
    config: { root: string }
    vite: { environments?: Record<string, Transformer & { moduleGraph: ModuleGraph }> }
    /** Vitest 3 transforms files through this, and Vitest 4 through Vite's `ssr` environment. */
    vitenode?: Transformer
  }
}

type FilesBehind = (abiPath: string) => string[]

export function showAbisToVitest(importer: Importer, { vitest, project }: VitestContext): void {
  if (!vitest.config.changed && !vitest.config.related) return
  const filesBehind: FilesBehind = (path) => [path, ...importer.configsOf(path)].map(toPosix)
  const { environments = {} } = project.vite
  if (Number.parseInt(vitest.version, 10) >= 5) {
    for (const { moduleGraph } of Object.values(environments)) addToGraph(moduleGraph, filesBehind)
    return
  }
  const transformer = project.vitenode ?? environments.ssr
  if (transformer) addToResults(transformer, project.config.root, filesBehind)
}

/** Vitest 5.1.2, `ProjectGraph.transformModule`: a file's dependencies are its node's `importedModules`. */
function addToGraph(graph: ModuleGraph, filesBehind: FilesBehind): void {
  const getModuleById = graph.getModuleById.bind(graph)
  graph.getModuleById = (id) => {
    const node = getModuleById(id)
    const abis = [...(node?.importedModules ?? [])].flatMap(({ id }) =>
      id && MODULE_ID.test(id) ? pathOf(id) : [],
    )
    // Vite gives a node that stands for a plain file no id, and Vitest would skip it.
    for (const file of abis.flatMap(filesBehind))
      node?.importedModules.add(Object.assign(graph.createFileOnlyEntry(file), { id: file }))
    return node
  }
}

/** What Vite may put in front of an absolute path in a URL. The last slash is part of the path, except on Windows. */
const URL_PREFIX = /^\/@(?:fs|id)(?:\/(?=[A-Za-z]:))?/

/** Vitest 4.1.12, `getTestDependencies`: a file's dependencies are the URLs that its transform result lists. */
function addToResults(transformer: Transformer, root: string, filesBehind: FilesBehind): void {
  function abiOf(url: string): string {
    // The URL is relative to the root if the ABI lies inside it, and is otherwise the absolute path.
    const inRoot = pathOf(join(root, url))
    return existsSync(inRoot) ? inRoot : pathOf(url.replace(URL_PREFIX, ''))
  }

  const transform = transformer.transformRequest.bind(transformer)
  transformer.transformRequest = async (...args) => {
    const result = await transform(...args)
    if (!result) return result
    const { deps = [], dynamicDeps = [] } = result
    const abis = [...deps, ...dynamicDeps].filter((url) => MODULE_ID.test(url)).map(abiOf)
    const urls = abis.flatMap(filesBehind).map((file) => `/@fs/${file.replace(/^\//, '')}`)
    if (urls.length > 0) result.dynamicDeps = [...new Set([...dynamicDeps, ...urls])]
    return result
  }
}
