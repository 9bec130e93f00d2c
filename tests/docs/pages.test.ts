// What can be checked by reading the manual. tests/examples/manual.test.ts runs its code.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { blocksOf, missingPart, pagePaths, readPage } from '../support/docs/pages.ts'
import { root, scratchRoot } from '../support/project/paths.ts'

const packed = join(scratchRoot, 'package')
const examples = readdirSync(join(root, 'examples'))
const allPages = [...pagePaths, 'CONTRIBUTING.md', ...examples.map((name) => `examples/${name}/README.md`)]

const prose = (text) => text.replace(/^```[\s\S]*?^```$/gm, '')

function linksOf(path) {
  const links = prose(readPage(path)).matchAll(/\]\(([^)#:]*)(?:#([^)]+))?\)/g)
  return [...links].map(([, file, anchor]) => ({
    file: file ? posix.join(dirname(path), file) : path,
    anchor,
  }))
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path) {
  return [...prose(readPage(path)).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

test.each(allPages)('the links of %s lead to a file and a heading in the packed package', (path) => {
  expect(existsSync(join(packed, path))).toBe(true)
  for (const { file, anchor } of linksOf(path)) {
    expect(existsSync(join(packed, file)), file).toBe(true)
    if (anchor) expect(anchorsOf(file), file).toContain(anchor)
  }
})

test('the index lists every page', () => {
  const listed = linksOf('docs/README.md').map(({ file }) => file)
  expect(pagePaths.filter((path) => !path.endsWith('README.md') && !listed.includes(path))).toEqual([])
})

test('what a page quotes is in the file that it names', () => {
  const quotes = pagePaths.flatMap(blocksOf).filter((block) => block.isQuote)
  expect(quotes.length).toBeGreaterThan(5)
  for (const { file, body, isExcerpt } of quotes) {
    if (isExcerpt) expect(missingPart(body, readPage(file)), file).toBeUndefined()
    else expect(body, file).toBe(readPage(file))
  }
})

test("each copy of the manual's ABI is the same", () => {
  const copies = examples.map((name) => `examples/${name}/abis/token.abi.json`)
  const found = copies.filter((path) => existsSync(join(root, path)))
  expect(found).toHaveLength(2)
  for (const path of found) expect(readPage(path), path).toBe(readPage('docs/token.abi.json'))
})

test('the tarball that the pages name is this version', () => {
  const { version } = JSON.parse(readPage('package.json'))
  const named = allPages.flatMap((path) => readPage(path).match(/abi2ts-[\d.]+\.tgz/g) ?? [])
  expect(new Set(named)).toEqual(new Set([`abi2ts-${version}.tgz`]))
})

test('the package can print each message that the page of errors lists', () => {
  const scripts = readdirSync(packed, { recursive: true }).filter((file) =>
    /^(?:bin|dist)\b.*\.c?js$/.test(file),
  )
  const code = scripts.map((file) => readFileSync(join(packed, file), 'utf8')).join('\n')
  // The last section is about the messages of other tools.
  const [ours] = readPage('docs/help/errors.md').split('\n## From other tools')
  const parts = [...ours.matchAll(/^### `(.*)`$/gm)].flatMap(([, message]) => message.split('…'))
  expect(parts.length).toBeGreaterThan(20)
  expect(parts.map((part) => part.trim()).filter((part) => !code.includes(part))).toEqual([])
})
