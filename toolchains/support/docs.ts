import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../tests/support/project/paths.ts'

/** The one ABI that the manual's examples use. */
export const TOKEN_ABI = readFileSync(join(root, 'docs/token.abi.json'), 'utf8')

/**
 * The code blocks of one section of a page. `files` holds the blocks whose first line is a comment with a file's name,
 * `commands` the lines of the shell blocks, and `outputs` the text blocks.
 */
export function setUp(heading, page = 'docs/guides/bundlers.md') {
  const sections = readFileSync(join(root, page), 'utf8').split(/^## /m)
  const section = sections.find((text) => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`${page} has no section "${heading}".`)
  const files = {}
  const commands = []
  const outputs = []
  for (const [, language, code] of section.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    const [, name, content] = code.match(/^(?:\/\/|#) (\S+)\n(.*)/s) ?? []
    if (language === 'sh') commands.push(...code.trim().split('\n'))
    else if (language === 'text') outputs.push(code.trim())
    else if (name) files[name] = content
    else throw new Error(`${page}, section "${heading}": a block does not start with its file's name.`)
  }
  return { files, commands, outputs }
}

/** The docs show only what to add to a tsconfig. */
export function mergeTsconfig(base, addition) {
  const compilerOptions = { ...base.compilerOptions, ...JSON.parse(addition).compilerOptions }
  return JSON.stringify({ ...base, compilerOptions })
}
