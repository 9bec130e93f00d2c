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
    // Next switches TypeScript on when it finds a `.ts` file among the routes, unless that ends in `.d.ts`.
    forbidsSidecar: (host, path) =>
      !path.endsWith('.d.ts') &&
      ROUTE_FOLDERS.some((folder) => isWithin(join(host.cwd, folder), path)) &&
      !statOf(host, resolve(host.cwd, tsconfigPath)),
  })
}
