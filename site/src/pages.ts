// Writes the pages that VitePress reads: the manual, and every other file of the repository that it links to.
import fs from 'node:fs'
import { dirname, join, posix } from 'node:path'
import MarkdownIt from 'markdown-it'
import { linksIn } from './markdown.ts'
import { root, staging } from './paths.mjs'
import { isFolder, isImage, pageOf, targetOf } from './routes.ts'

export interface Pages {
  /** For each page, the Markdown file of the repository that its links are relative to. */
  sources: Map<string, string>
  /** A line for each link to a file that does not exist. */
  deadLinks: string[]
}

const LANGUAGES = new Set(['css', 'html', 'js', 'json', 'mjs', 'sh', 'ts', 'yaml', 'yml'])

/** What installing or running an example leaves in its folder. */
const LEFT_OVER = /^(?:\..*|node_modules|dist|target|contracts|package-lock\.json|.*\.tgz)$/

const parser = new MarkdownIt({ html: true })

const read = (path: string): string => fs.readFileSync(join(root, path), 'utf8')

export function writePages(): Pages {
  const pages: Pages = { sources: new Map(), deadLinks: [] }
  // A set's loop also visits the items that are added while it runs.
  const paths = new Set(filesIn('docs').filter((path) => path.endsWith('.md')))
  for (const path of paths) {
    if (isImage(path)) {
      write(pageOf(path), fs.readFileSync(join(root, path)))
      continue
    }
    const source = isFolder(path) ? posix.join(path, 'README.md') : path
    const text = markdownOf(source)
    write(pageOf(path), Buffer.from(text))
    pages.sources.set(pageOf(path), source)
    for (const { href } of linksIn(parser.parse(text, {}))) {
      const target = targetOf(href, source)?.path
      if (target === undefined) continue
      if (!target.startsWith('..') && fs.existsSync(join(root, target))) paths.add(target)
      else pages.deadLinks.push(`${source}: ${href} does not exist`)
    }
  }
  return pages
}

function markdownOf(path: string): string {
  if (!path.endsWith('.md')) return codePage(path)
  if (path.startsWith('docs/') && fs.existsSync(join(root, path))) return read(path)
  return posix.basename(path) === 'README.md' && path !== 'README.md'
    ? folderPage(posix.dirname(path))
    : read(path)
}

function codePage(path: string): string {
  const code = read(path).trimEnd()
  const ending = posix.extname(path).slice(1)
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1)
  const folder = path.startsWith('examples/') ? `[\`${exampleOf(path)}\`](/${exampleOf(path)})` : undefined
  return [
    `# ${posix.basename(path)}`,
    `This is the file \`${path}\`${folder ? `, a part of ${folder}` : ''}.`,
    `${fence}${LANGUAGES.has(ending) ? ending : 'text'}\n${code}\n${fence}\n`,
  ].join('\n\n')
}

const exampleOf = (path: string): string => path.split('/').slice(0, 2).join('/')

/** A folder's README, and a list of what the folder holds. Only the files of examples get pages, or the site would grow by the whole source. */
function folderPage(folder: string): string {
  const readme = posix.join(folder, 'README.md')
  const top = fs.existsSync(join(root, readme)) ? read(readme) : `# ${folder}\n`
  const names = folder.startsWith('examples/')
    ? filesIn(folder).map((path) => posix.relative(folder, path))
    : namesIn(folder)
  const items = names
    .filter((name) => name !== 'README.md')
    .map((name) => (folder.startsWith('examples') ? `- [\`${name}\`](${encodeURI(name)})` : `- \`${name}\``))
  return `${top}\n## Files in this folder\n\n${items.join('\n')}\n`
}

function namesIn(folder: string): string[] {
  return fs.readdirSync(join(root, folder)).filter((name) => !LEFT_OVER.test(name))
}

function filesIn(folder: string): string[] {
  return namesIn(folder)
    .map((name) => posix.join(folder, name))
    .flatMap((path) => (isFolder(path) ? filesIn(path) : [path]))
}

/** Leaves an unchanged page alone, so that the dev server reloads only the page that was edited. */
function write(page: string, content: Buffer): void {
  const file = join(staging, page)
  if (fs.existsSync(file) && fs.readFileSync(file).equals(content)) return
  fs.mkdirSync(dirname(file), { recursive: true })
  fs.writeFileSync(file, content)
}
