// The blocks of docs/guides/contract-tests.md, for the tests that follow that guide.
import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/project/paths.ts'

const blocks = [
  ...readFileSync(join(root, 'docs/guides/contract-tests.md'), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms),
].map(([, language, code]) => ({ language, code, path: /^\/\/ (\S+)\n/.exec(code)?.[1] }))

/** The line of the guide's shell blocks that starts with these words. */
export function command(start) {
  const lines = blocks.flatMap(({ language, code }) => (language === 'sh' ? code.split('\n') : []))
  const line = lines.find((line) => line.startsWith(start))
  if (!line) throw new Error(`The guide has no command that starts with "${start}".`)
  return line
}

/** The output that the guide shows under a block with this one command. */
export const outputOf = (line) => blocks[blocks.findIndex(({ code }) => code === `${line}\n`) + 1].code

/** The code of the block whose first line names this file. */
export const file = (path) => blocks.find((block) => block.path === path).code

/** The one block of code that is no file: it deploys a C++ project's build. */
export const cppExample = blocks.find(({ language, path }) => language === 'ts' && !path).code

/** Where the wallet libraries are that the guide tells the reader to install. */
export const walletLibraries = Object.fromEntries(
  ['@wharfkit/session', '@proton/js'].map((name) => [
    name,
    realpathSync(join(root, 'tests/node_modules', name)),
  ]),
)
