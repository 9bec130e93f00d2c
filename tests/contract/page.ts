import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/project/paths.ts'
import { buildShop, tokenBuild } from './build.ts'

const blocks = [
  ...readFileSync(join(root, 'docs/contract-tests.md'), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms),
]

/** The lines of the page's shell blocks. */
export const commands = blocks.flatMap(([, language, code]) =>
  language === 'sh' ? code.trim().split('\n') : [],
)

/** The page's files, and what its installing and building leave of the two contracts. */
export async function pageFiles() {
  const files = {}
  for (const [, language, code] of blocks) if (language !== 'sh') files[/^\/\/ (\S+)\n/.exec(code)[1]] = code
  const shopBuild = await buildShop()
  for (const ending of ['abi', 'wasm']) {
    files[`target/shop.contract.${ending}`] = readFileSync(`${shopBuild}.${ending}`)
    files[`node_modules/proton-tsc/external/eosio.token/eosio.token.${ending}`] = readFileSync(
      `${tokenBuild}.${ending}`,
    )
  }
  return files
}
