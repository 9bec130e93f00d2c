import { describe, expect, test } from 'vitest'
import { openPage } from '../tests/support/browser/browser.ts'
import { chromiumPath } from '../tests/support/browser/chromium.ts'
import { fixtureText } from '../tests/support/project/paths.ts'
import {
  linkTill,
  TILL_CONFIG,
  TILL_PACKAGE,
  TILL_SIDECAR,
  tillConfig,
  USE_TILL,
} from '../tests/support/unplugin/monorepo.ts'
import { ETHEREUM, REQUIRING_LIBRARY, tokenWith } from './support/abis.ts'
import { mergeTsconfig, setUp } from './support/docs.ts'
import { installedProject } from './support/project.ts'

const documented = setUp('Next.js').files

// This is the tsconfig that create-next-app writes.
const TSCONFIG = {
  compilerOptions: {
    target: 'ES2017',
    lib: ['dom', 'dom.iterable', 'esnext'],
    skipLibCheck: true,
    strict: true,
    noEmit: true,
    esModuleInterop: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    resolveJsonModule: true,
    isolatedModules: true,
    jsx: 'react-jsx',
    paths: { '@/*': ['./*'] },
  },
  include: ['next-env.d.ts', '**/*.ts', '**/*.tsx'],
  exclude: ['node_modules'],
}

const NO_UPDATE_CHECK = 'experimental: { agentUpgrade: false }'

function nextProject(files) {
  return installedProject(['next', 'react', 'react-dom', 'typescript', '@types/node', '@types/react'], {
    'documented.ts': documented['next.config.ts'],
    'next.config.ts': `
      import config from './documented'
      export default { ...config, ${NO_UPDATE_CHECK} }`,
    'tsconfig.json': mergeTsconfig(TSCONFIG, documented['tsconfig.json']),
    'abis/eosio.token.abi.json': fixtureText('eosio.token'),
    'abis/shop.abi': fixtureText('shop'),
    'app/layout.tsx': `
      export default function Layout({ children }: { children: React.ReactNode }) {
        return <html lang="en"><body>{children}</body></html>
      }`,
    'app/client.tsx': `'use client'
      import { useEffect, useState } from 'react'
      import { eosio_token, eosio_token_pack } from '@/abis/eosio.token.abi.json'
      export function Client() {
        const [text, setText] = useState('')
        useEffect(() => {
          const { account, data } = eosio_token_pack(eosio_token.close([], { owner: 'alice', symbol: '4,XPR' }))
          setText([account, data, ...Object.keys(eosio_token)].join(' '))
        }, [eosio_token])
        return <output>{text}</output>
      }`,
    ...files,
  })
}

/** A server component that prints `values`, beside the client component. */
const pageOf = (imports, values) => `${imports}
  import { Client } from './client'
  export default function Page() {
    return <><main>{[${values}].join(' ')}</main><Client /></>
  }`

const mainOf = (html) => html.match(/<main>(.*?)<\/main>/)?.[1]

const SHOP_IMPORT = "import { shop } from '../abis/shop.abi'"
const SHOP_ACCOUNT = 'shop.price([], { id: 7 }).account'

describe.each(['turbopack', 'webpack'])('%s', (bundler) => {
  async function build(project, env) {
    await project.run(`next build --${bundler}`, env)
    return mainOf(project.read('.next/server/app/index.html'))
  }

  async function startDev(project, folder = '.') {
    const { printed } = project.start(`next dev ${folder} --${bundler} --hostname 127.0.0.1 --port 0`)
    await expect.poll(() => printed.output).toMatch(/http:\/\/127\.0\.0\.1:\d+.*Ready/s)
    return printed.output.match(/http:\/\/127\.0\.0\.1:\d+/)[0]
  }

  test('the first build type-checks, and leaves other JSON as it is', async () => {
    const project = await nextProject({
      ...REQUIRING_LIBRARY,
      'abis/erc20.abi.json': ETHEREUM,
      'abis/lookalike.json': '{"actions":["jump"],"about":"eosio::abi/"}',
      'abis/typed.abi.json': fixtureText('shop'),
      'abis/unused.abi.json': '{"structs":[',
      'rows.ts': `
        import type { Tables } from './abis/typed.abi.json'
        export const isPaid = (row: Tables<'orders'>) => row.paid === 1
        // @ts-expect-error
        export type Wrong = Tables<'nothing'>`,
      'app/page.tsx': pageOf(
        `import { firstAction } from 'library'
        import abi, { shop, shop_pack } from '../abis/shop.abi'
        import erc20 from '../abis/erc20.abi.json'
        import lookalike from '../abis/lookalike.json'`,
        `shop_pack(shop.price([], { id: 7 })).data, abi.version, erc20[0].name, lookalike.actions, firstAction,
        require('../abis/erc20.abi.json').length`,
      ),
    })
    expect(await build(project)).toBe('0700000000000000 eosio::abi/1.2 balanceOf jump order.place 1')
    expect(project.has('abis/erc20.abi.d.json.ts')).toBe(false)
    const browserCode = project.scripts('.next/static')
    expect(browserCode).toContain('"eosio.token"')
    expect(browserCode.includes('ricardian_contract'), 'the unused JSON is shipped').toBe(false)
  })

  test("the user's own config is kept, and no cache outlives an option or a config", async () => {
    const project = await nextProject({
      'shout.cjs': 'module.exports = (text) => "export default " + JSON.stringify(text.toUpperCase())',
      'next.config.ts': `
        import { writeFileSync } from 'node:fs'
        import { withAbi2ts } from 'abi2ts/next'
        import type { NextConfig } from 'next'
        const loader = process.cwd() + '/shout.cjs'
        export default withAbi2ts(
          async (phase: string): Promise<NextConfig> => ({
            ${NO_UPDATE_CHECK},
            env: { PHASE: phase },
            typescript: { ignoreBuildErrors: Boolean(process.env.SKIP_TYPES) },
            turbopack: { rules: { '*.txt': { loaders: [loader], as: '*.js' } } },
            webpack(config) {
              config.module.rules.push({ test: /\\.txt$/, loader })
              return config
            },
            compiler: { runAfterProductionCompile: async () => writeFileSync('compiled', '') },
          }),
          {
            codecs: true,
            include: [/\\.abi(\\.json)?$/, /TAKEN\\.json$/i],
            exclude: /skipped/,
            contracts: [{ file: 'abis/shop.abi', account: process.env.SHOP, name: 'shop' }],
          },
        )`,
      'text.d.ts': "declare module '*.txt'",
      'app/word.txt': 'loud',
      'abis/taken.json': fixtureText('shop'),
      'abis/skipped.abi.json': fixtureText('shop'),
      'app/page.tsx': pageOf(
        `${SHOP_IMPORT}
        import { taken } from '../abis/taken.json'
        import * as skipped from '../abis/skipped.abi.json'
        import word from './word.txt'`,
        `${SHOP_ACCOUNT}, taken.price([], { id: 7 }).account, 'skipped' in skipped, word, process.env.PHASE`,
      ),
    })
    const rest = 'false LOUD phase-production-build'
    expect(await build(project, { SHOP: 'shop.test' })).toBe(`shop.test taken ${rest}`)
    expect(project.has('compiled')).toBe(true)

    const env = { SHOP: 'shop.main', SKIP_TYPES: '1' }
    expect(await build(project, env)).toBe(`shop.main taken ${rest}`)

    project.write({
      'account.ts': "export const account = 'first'",
      'abi2ts.config.ts': `
        import { account } from './account'
        export default { contracts: [{ file: 'abis/taken.json', account, name: 'taken' }] }`,
    })
    expect(await build(project, env)).toBe(`shop.main first ${rest}`)

    project.write({ 'account.ts': "export const account = 'second'" })
    project.remove('abis/shop.abi.d.ts')
    expect(await build(project, env)).toBe(`shop.main second ${rest}`)
    expect(project.read('abis/shop.abi.d.ts')).toContain('"shop.main"')
  })

  test('the Pages Router builds from another folder, in a package of ES modules', async () => {
    const project = await installedProject(['next', 'react', 'react-dom'], {
      'abi2ts.config.json': '{"contracts":[{"file":"web/shop.abi.json","account":"above","name":"shop"}]}',
      'node_modules/library/package.json': '{"name":"library","type":"commonjs"}',
      'node_modules/library/own.abi.json': fixtureText('shop'),
      'web/package.json': '{"type":"module"}',
      'web/shop.abi.json': fixtureText('shop'),
      'web/skipped.abi.json': fixtureText('shop'),
      'web/erc20.abi.json': ETHEREUM,
      'web/next.config.js': `
        import { withAbi2ts } from 'abi2ts/next'
        export default withAbi2ts({ transpilePackages: ['library'], ${NO_UPDATE_CHECK} }, { exclude: 'skipped.*' })`,
      'web/pages/index.js': `
        import { own } from 'library/own.abi.json'
        import { shop } from '../shop.abi.json'
        import json from '../shop.abi.json?json' with { type: 'json' }
        import skipped from '../skipped.abi.json' with { type: 'json' }
        import erc20 from '../erc20.abi.json'
        const values = [${SHOP_ACCOUNT}, own.price([], { id: 7 }).account, json.version, skipped.version, erc20[0].name]
        export default function Page() {
          return <main>{values.join(' ')}</main>
        }`,
    })
    await project.run(`next build web --${bundler}`)
    expect(mainOf(project.read('web/.next/server/pages/index.html'))).toBe(
      'above own eosio::abi/1.2 eosio::abi/1.2 balanceOf',
    )
  })

  test("a workspace package's ABI follows that package's config, in a build and under the dev server", async () => {
    const project = await installedProject(['next', 'react', 'react-dom'], {
      ...TILL_PACKAGE,
      'web/package.json': '{}',
      'web/next.config.mjs': `
        import { withAbi2ts } from 'abi2ts/next'
        export default withAbi2ts({ ${NO_UPDATE_CHECK} }, { client: true })`,
      'web/till.js': USE_TILL,
      'web/app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
      'web/app/page.js': "import { result } from '../till'\nexport default () => <main>{result}</main>",
    })
    linkTill(project.dir)
    await project.run(`next build web --${bundler}`)
    expect(mainOf(project.read('web/.next/server/app/index.html'))).toBe('till.live checked')
    expect([project.has(TILL_SIDECAR), (await project.attempt('abi2ts typegen --check')).code]).toEqual([
      true,
      0,
    ])

    const url = await startDev(project, 'web')
    const main = async () => mainOf(await (await fetch(url)).text())
    expect(await main()).toBe('till.live checked')
    project.write({ [TILL_CONFIG]: tillConfig('till.moved') })
    await expect.poll(main).toBe('till.moved checked')
  })

  test('an app with no TypeScript stays one, also with a sidecar left among its routes', async () => {
    const project = await installedProject(['next', 'react', 'react-dom'], {
      'next.config.mjs': `
        import { withAbi2ts } from 'abi2ts/next'
        export default withAbi2ts({ ${NO_UPDATE_CHECK} })`,
      'abis/outside.abi.json': fixtureText('shop'),
      'app/shop.abi.json': fixtureText('shop'),
      'app/unused.abi.json': fixtureText('shop'),
      'app/bare.abi': fixtureText('shop'),
      'app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
      'app/page.js': `
        import { shop } from './shop.abi.json'
        export default () => <main>{${SHOP_ACCOUNT}}</main>`,
    })
    const written = () =>
      [
        'tsconfig.json',
        'app/shop.abi.d.json.ts',
        'app/unused.abi.d.json.ts',
        'app/bare.abi.d.ts',
        'abis/outside.abi.d.json.ts',
      ].filter(project.has)
    await project.run('abi2ts typegen app/unused.abi.json')
    expect(await build(project)).toBe('shop')
    expect(written()).toEqual(['app/bare.abi.d.ts', 'abis/outside.abi.d.json.ts'])
    expect(mainOf(await (await fetch(await startDev(project))).text())).toBe('shop')
    expect(written()).toEqual(['app/bare.abi.d.ts', 'abis/outside.abi.d.json.ts'])
  })

  test('doing what the warning says mends a tsconfig that hides the sidecars', async () => {
    const tsconfig = mergeTsconfig(TSCONFIG, '{"compilerOptions":{"incremental":true}}')
    const project = await nextProject({
      'tsconfig.json': tsconfig,
      'app/shop.abi.json': fixtureText('shop'),
      'app/page.tsx': pageOf("import { shop } from './shop.abi.json'", SHOP_ACCOUNT),
    })
    const { code, output } = await project.attempt(`next build --${bundler}`)
    const [, option, cache] =
      output.match(/("allowArbitraryExtensions": true)\s+Then delete (\S+), .*TS6263/) ?? []
    expect([code, cache], output).toEqual([1, '.next/cache'])
    project.write({ 'tsconfig.json': mergeTsconfig(JSON.parse(tsconfig), `{"compilerOptions":{${option}}}`) })
    project.remove(cache)
    expect(await build(project)).toBe('shop')
  })

  test('the dev server follows the ABI and the config, and recovers from a broken ABI', async () => {
    const project = await nextProject({
      'app/page.tsx': pageOf(SHOP_IMPORT, `${SHOP_ACCOUNT}, ...Object.keys(shop)`),
    })
    const url = await startDev(project)
    const html = async () => (await fetch(url)).text()
    const main = async () => mainOf(await html())
    const shopWith = (name) => fixtureText('shop').replace('order.place', name)
    const configFor = (account) =>
      JSON.stringify({ contracts: [{ file: 'abis/shop.abi', account, name: 'shop' }] })
    expect(await main()).toBe('shop order_place price')

    project.write({ 'abis/shop.abi': shopWith('buy') })
    await expect.poll(() => project.read('abis/shop.abi.d.ts')).toContain('"buy"')
    await expect.poll(main).toBe('shop buy price')

    project.write({ 'abis/shop.abi': '{\n"structs": [}' })
    await expect.poll(html).toContain('abis/shop.abi:2:13')
    expect(project.read('abis/shop.abi.d.ts')).toContain('"buy"')
    project.write({ 'abis/shop.abi': shopWith('mend') })
    await expect.poll(main).toBe('shop mend price')

    for (const account of ['first', 'second']) {
      project.write({ 'abi2ts.config.json': configFor(account) })
      await expect.poll(main).toBe(`${account} mend price`)
    }
  })

  test.skipIf(!chromiumPath)('a client component runs in the browser, and updates there', async () => {
    const project = await nextProject({ 'app/page.tsx': pageOf('', '') })
    const url = await startDev(project)
    await fetch(url)
    const page = await openPage()
    await page.goto(url)
    const output = () => page.textContent('output')
    await expect.poll(output).toMatch(/^eosio\.token 0000000000855c340458505200000000 close/)
    // Next drops an edit that comes before the page has subscribed to updates, so each try makes a new one.
    let edits = 0
    const outputAfterEdit = () => {
      project.write({ 'abis/eosio.token.abi.json': tokenWith(`freeze${(edits++ % 5) + 1}`) })
      return output()
    }
    await expect.poll(outputAfterEdit, { interval: 3000 }).toContain('freeze')
    expect(project.read('abis/eosio.token.abi.d.json.ts')).toContain('freeze')
  })
})

test('the result has the form of the config, and bad arguments are named', async () => {
  const project = await installedProject([], {
    'main.cjs': `
      const { withAbi2ts } = require('abi2ts/next')
      const messageOf = (call) => { try { call() } catch (error) { return error.message } }
      const own = { turbopack: { rules: { '*.{abi,json}': ['own-loader'] } } }
      withAbi2ts(Promise.resolve({ basePath: '/a' })).then((promised) => console.log(JSON.stringify([
        Object.keys(withAbi2ts()),
        promised.basePath,
        withAbi2ts((phase) => ({ basePath: phase }))('/b').basePath,
        withAbi2ts(own).turbopack.rules['*.{abi,json}'].slice(-1),
        messageOf(() => withAbi2ts({}, { codec: true })),
        messageOf(() => withAbi2ts(() => {})()),
      ])))`,
  })
  expect(JSON.parse((await project.run('node main.cjs')).stdout)).toEqual([
    ['turbopack', 'webpack', 'compiler'],
    '/a',
    '/b',
    ['own-loader'],
    expect.stringMatching(/^abi2ts plugin options: .*codec/),
    expect.stringMatching(/^withAbi2ts: expected Next's config/),
  ])
})
