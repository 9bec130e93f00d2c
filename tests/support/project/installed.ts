import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root, scratchDir, scratchRoot } from './paths.ts'

/** Packs the package once for the whole run. */
export function pack() {
  const args = ['pack', '--ignore-scripts', '--silent', '--pack-destination', scratchRoot]
  const tarball = execFileSync('npm', args, { cwd: root, encoding: 'utf8' }).trim()
  execFileSync('tar', ['xzf', tarball], { cwd: scratchRoot })
}

/** A project with the packed package installed. Its declared dependencies are linked, so no registry is asked. */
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
