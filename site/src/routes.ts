// Where a file of the repository appears on the site. All paths here are relative, and have forward slashes.
import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { root } from './paths.mjs'

export const isFolder = (path: string): boolean =>
  statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() ?? false

export const isImage = (path: string): boolean => /\.(?:png|jpe?g|gif|svg|webp)$/.test(path)

/**
 * The page that shows a file or a folder. The manual is at the top of the site, and whatever else it links to is under `repository/`.
 * As on GitHub, a folder and its README are one page. An image is no page, and keeps its name.
 */
export function pageOf(path: string): string {
  const file = isFolder(path) ? posix.join(path, 'README.md') : path
  const placed = file.startsWith('docs/') ? file.slice('docs/'.length) : `repository/${file}`
  // VitePress skips names that start with a dot.
  const visible = placed.replace(/(^|\/)\./g, '$1dot-')
  if (isImage(path)) return visible
  if (visible.endsWith('.md')) return visible.replace(/(^|\/)README\.md$/, '$1index.md')
  // The router would take `index.html` or `token.json` for a static file, so the page's name has no other dot.
  return posix.join(posix.dirname(visible), `${posix.basename(visible).replaceAll('.', '-')}.md`)
}

/** The file that a link in the file `from` leads to, and its `#anchor`. Gives nothing for a URL or a link within the page. */
export function targetOf(href: string, from: string): { path: string; anchor: string } | undefined {
  if (/^(?:[a-z][a-z+.-]*:|\/\/|#)/i.test(href)) return undefined
  const link = href.replace(/#.*/, '')
  const path = posix.join(link.startsWith('/') ? '.' : posix.dirname(from), decodeURIComponent(link))
  return { path: path.replace(/\/$/, ''), anchor: href.slice(link.length) }
}
