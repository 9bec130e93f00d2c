import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/**
 * A hash of everything that goes into `dist`.
 * @returns {string}
 */
export function sourceHash() {
  const packages = readdirSync(join(root, 'packages')).filter((name) => !name.startsWith('.'))
  const folders = ['src', 'scripts/build', ...packages.map((name) => `packages/${name}/src`)]
  const sources = folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
        join(folder, file),
      ),
    )
    .filter((file) => /(?<!\.test)\.(?:ts|mjs)$/.test(file))
  const hash = createHash('sha256')
  for (const file of ['package.json', 'pnpm-lock.yaml', 'tsdown.config.ts', ...sources.sort()]) {
    hash.update(file).update(readFileSync(join(root, file)))
  }
  return hash.digest('hex')
}
