import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** A line for each link in the built site whose `#anchor` names no heading. A link to a missing page is not listed here. */
export function deadAnchors(outDir: string, sources: Map<string, string>): string[] {
  const htmlOf = (url: URL): string => {
    const file = join(outDir, decodeURIComponent(url.pathname).replace(/\/$/, '/index.html'))
    return existsSync(file) ? readFileSync(file, 'utf8') : ''
  }
  return [...sources].flatMap(([page, source]) => {
    const url = new URL(page.replace(/\.md$/, '.html'), 'file:///')
    const main = /<main\b.*<\/main>/s.exec(htmlOf(url))?.[0] ?? ''
    return [...main.matchAll(/<a [^>]*?href="([^":]*#[^"]+)"/g)]
      .map(([, href]) => new URL(href!, url))
      .filter((link) => htmlOf(link) !== '')
      .filter((link) => !htmlOf(link).includes(` id="${decodeURIComponent(link.hash.slice(1))}"`))
      .map((link) => `${source}: ${link.pathname} has no heading for ${link.hash}`)
  })
}
