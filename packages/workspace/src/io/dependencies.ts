import { resolve } from 'node:path'
import { isWithin } from './files.ts'

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/s

/**
 * The folder of the installed package that holds `path`, or `undefined` if `path` is not in a dependency. A project
 * may itself lie below a `node_modules`, so a package that holds the project's `root` is not a dependency.
 */
export function dependencyOf(root: string, path: string): string | undefined {
  const [folder] = PACKAGE_FOLDER.exec(resolve(root, path)) ?? []
  return folder === undefined || isWithin(folder, root) ? undefined : folder
}

export function isInDependency(root: string, path: string): boolean {
  return dependencyOf(root, path) !== undefined
}
