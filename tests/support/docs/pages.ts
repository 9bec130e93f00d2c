// Reads the manual's Markdown. CONTRIBUTING.md describes the conventions for its code blocks.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../project/paths.ts'

const BLOCK = /^(<!-- not run: .+ -->\n)?```(\w*)\n([\s\S]*?)^```$/gm
const FILE_LINE = /^(?:\/\/|#|<!--) ([\w./-]+\.\w+)( \(excerpt\))?(?: -->)?\n/

const inDocs = readdirSync(join(root, 'docs'), { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file.replaceAll('\\', '/')}`)

/** The path of each page of the manual, from the repository's root. */
export const pagePaths = ['README.md', ...inDocs.sort()]

export function readPage(path) {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')
}

/** A page's code blocks. `file` is the path in a block's first line, and `body` is the code after that line. */
export function blocksOf(path) {
  return [...readPage(path).matchAll(BLOCK)].map((match) => {
    const [whole, notRun, language, code] = match
    const [line = '', file, excerpt] = FILE_LINE.exec(code) ?? []
    return {
      language,
      code,
      file,
      body: code.slice(line.length),
      isExcerpt: excerpt !== undefined,
      isQuote: /^(?:examples|docs)\//.test(file ?? ''),
      isRun: notRun === undefined,
      end: match.index + whole.length - '```'.length,
    }
  })
}

const trimmedLines = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n')

/** The first part of an excerpt that `text` lacks. A line `// …` divides the parts, which must come in order. */
export function missingPart(excerpt, text) {
  const whole = trimmedLines(text)
  let from = 0
  for (const part of excerpt.split(/^\s*\/\/ …\n/m).map(trimmedLines)) {
    const at = whole.indexOf(part, from)
    if (at < 0) return part
    from = at + part.length
  }
}
