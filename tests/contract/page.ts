import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/project/paths.ts'
import { buildShop, tokenBuild } from './build.ts'

const blocks = [
  ...readFileSync(join(root, 'docs/contract-tests.md'), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms),
].map(([, language, code]) => ({ language, code, path: /^\/\/ (\S+)\n/.exec(code)?.[1] }))

/** The lines of the page's shell blocks. */
export const commands = blocks.flatMap(({ language, code }) =>
  language === 'sh' ? code.trim().split('\n') : [],
)

/** The one example that is no file: it deploys a C++ project's build. */
export const cppExample = blocks.find(({ language, path }) => language === 'ts' && !path).code

const installed = (path) => realpathSync(join(root, 'tests/node_modules', path))

/** Where the libraries lie that the page installs beside the emulator and the test tools. */
export const libraries = {
  '@greymass/eosio': realpathSync(join(installed('@proton/vert'), '../../@greymass/eosio')),
  '@wharfkit/session': installed('@wharfkit/session'),
  '@proton/js': installed('@proton/js'),
}

/** The page's files, and what its installing and building leave of the two contracts. */
export async function pageFiles() {
  const files = Object.fromEntries(blocks.flatMap(({ path, code }) => (path ? [[path, code]] : [])))
  const shopBuild = await buildShop()
  for (const ending of ['abi', 'wasm']) {
    files[`target/shop.contract.${ending}`] = readFileSync(`${shopBuild}.${ending}`)
    files[`node_modules/proton-tsc/external/eosio.token/eosio.token.${ending}`] = readFileSync(
      `${tokenBuild}.${ending}`,
    )
  }
  return files
}
