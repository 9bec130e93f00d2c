import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { npm } from './npm.ts'
import { root, scratchDir, scratchRoot } from './paths.ts'

/** Packs the package into `folder`, and unpacks it there as `package`. */
export function pack(folder = scratchRoot) {
  const tarball = npm(root, 'pack', '--ignore-scripts', '--pack-destination', folder)
  // Windows has had tar since Windows 10. The path is relative because GNU tar takes `C:` for a host.
  execFileSync('tar', ['xzf', tarball], { cwd: folder })
}

/** A project with the packed package installed. Its dependencies are links into this repository, so no registry is asked. */
export function installedProject(files = {}) {
  const dir = scratchDir({ 'package.json': '{"name":"app","type":"module"}', ...files })
  const target = join(dir, 'node_modules/abi2ts')
  cpSync(join(scratchRoot, 'package'), target, { recursive: true })
  for (const name of Object.keys(
    JSON.parse(readFileSync(join(target, 'package.json'), 'utf8')).dependencies,
  )) {
    const link = join(dir, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(join(root, 'node_modules', name)), link, 'junction')
  }
  return dir
}
