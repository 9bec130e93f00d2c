import { join, resolve } from 'node:path'
import { isWithin, statOf } from '@abi2ts/workspace'
import { Importer } from '../importer.ts'
import type { Options } from '../options.ts'

/** The plugin's options, and what Next's own config adds to them. */
export interface Settings {
  options: Options
  distDir: string | undefined
  tsconfigPath: string | undefined
}

const ROUTE_FOLDERS = ['app', 'pages', 'src/app', 'src/pages']

export function createImporter({
  options,
  distDir = '.next',
  tsconfigPath = 'tsconfig.json',
}: Settings): Importer {
  return new Importer(options, {
    typeCache: `${distDir}/cache`,
    // Next turns a JavaScript project into a TypeScript one when it finds a `.ts` file among the routes. Files that
    // end in `.d.ts` do not count, but `.d.json.ts` does.
    forbidsSidecar: (host, path) =>
      !path.endsWith('.d.ts') &&
      ROUTE_FOLDERS.some((folder) => isWithin(join(host.cwd, folder), path)) &&
      !statOf(host, resolve(host.cwd, tsconfigPath)),
  })
}
