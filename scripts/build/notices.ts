import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'

/** Writes the licence of every package that ends up in a bundle. One instance serves all builds. */
export function notices(file: string): Rolldown.Plugin {
  const folders = new Set<string>()
  return {
    name: 'notices',
    writeBundle(_options, bundle) {
      const ids = Object.values(bundle).flatMap((output) => (output.type === 'chunk' ? output.moduleIds : []))
      for (const id of ids) {
        const folder = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0]
        if (folder) folders.add(folder)
      }
      const sections = [...folders].map(notice).sort()
      writeFileSync(
        file,
        ['# Third-party notices\n\nabi2ts bundles these packages.\n', ...sections].join('\n'),
      )
    },
  }
}

function notice(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  if (!licence) throw new Error(`${name} has no licence file, so it cannot be bundled`)
  return `## ${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
}
