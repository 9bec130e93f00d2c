import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openPage } from '../support/browser/browser.ts'
import { chromiumPath } from '../support/browser/chromium.ts'
import { installedProject } from '../support/project/installed.ts'
import { writeFiles } from '../support/project/paths.ts'
import { startNode } from '../support/project/process.ts'
import { ABI, broken, read, shop, sidecar, withAction } from '../support/unplugin/edited-abi.ts'
import { movedConfig, startVite } from '../support/unplugin/vite-dev.ts'

const abiOrJson = {
  'src/main.js': `
    import * as module from './shop.abi.json'
    document.querySelector('#out').textContent = 'to ' + (Object(module).shop?.price([], {}).account ?? 'JSON')`,
}

describe.skipIf(!chromiumPath).each(['vite', 'vite-7'])('%s in a browser', (vite) => {
  test('an ABI is edited, broken, mended, deleted and put back', async () => {
    const { dir, shows, overlay } = await startVite(vite, shop)
    await shows('order_place,price,shop,market')

    writeFiles(dir, { [ABI]: withAction('edited') })
    await shows('edited,price')
    expect(sidecar(dir)).toContain('edited')

    writeFiles(dir, { [ABI]: broken })
    await overlay.getByText('src/shop.abi.json:3:11: broken JSON: expected ":"').first().waitFor()
    expect(sidecar(dir)).toContain('edited')

    writeFiles(dir, { [ABI]: withAction('mended') })
    await shows('mended,price')
    expect([await overlay.count(), sidecar(dir)]).toEqual([0, expect.stringContaining('mended')])

    writeFiles(dir, movedConfig)
    await shows('price,moved')

    rmSync(join(dir, ABI))
    await expect.poll(() => sidecar(dir)).toBe('')
    writeFiles(dir, { [ABI]: withAction('back') })
    await shows('back,price')
    expect(sidecar(dir)).toContain('back')
  })

  test('a new config counts, and so does one that excludes the ABI', async () => {
    const { dir, shows } = await startVite(vite, shop, abiOrJson)
    await shows('to shop')
    writeFiles(dir, movedConfig)
    await shows('to moved')
    writeFiles(dir, { 'abi2ts.config.json': '{"exclude":"src/*"}' })
    await shows('to JSON')
    expect(sidecar(dir)).toBe('')
  })

  test('other JSON becomes an ABI, and other JSON again', async () => {
    const { dir, shows } = await startVite(vite, '{"todo":true}', abiOrJson)
    await shows('to JSON')
    writeFiles(dir, { [ABI]: shop })
    await shows('to shop')
    writeFiles(dir, { [ABI]: '{"todo":true}' })
    await shows('to JSON')
  })

  test('an ABI that is broken from the start recovers', async () => {
    const { dir, shows, overlay } = await startVite(vite, broken)
    await overlay.getByText('broken JSON').first().waitFor()
    writeFiles(dir, { [ABI]: shop })
    await shows('order_place,price')
    expect(await overlay.count()).toBe(0)
  })
})

describe.skipIf(!chromiumPath).each(['vite', 'vite-7'])('%s, with a worker and a dependency', (vite) => {
  const project = () =>
    installedProject({
      [ABI]: shop,
      'node_modules/dep/package.json': '{"name":"dep","version":"1.0.0","type":"module","main":"index.js"}',
      'node_modules/dep/market.abi.json': shop,
      'node_modules/dep/bank.abi': shop,
      'node_modules/dep/plain.json': '{"word":"plain"}',
      'node_modules/dep/index.js': `
        import { market } from './market.abi.json'
        import plain from './plain.json'
        export * from './bank.abi'
        export const words = [market.price([], {}).account, plain.word]`,
      'index.html': '<p id="out"></p><script type="module" src="/src/main.js"></script>',
      'src/worker.js': "import { shop } from './shop.abi.json'\npostMessage(shop.price([], {}).account)",
      'src/main.js': `
        import { bank, words } from 'dep'
        new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => {
          document.querySelector('#out').textContent = [data, bank.price([], {}).account, words]
        }`,
      'serve.mjs': `
        import { build, createServer, preview } from '${vite}'
        import abi2ts from 'abi2ts/vite'
        const [command, options] = process.argv.slice(2)
        const address = { host: '127.0.0.1', port: 0 }
        const config = { logLevel: 'warn', plugins: [abi2ts(JSON.parse(options))], server: address, preview: address }
        if (command === 'build') await build(config)
        const server = command === 'build' ? await preview(config) : await (await createServer(config)).listen()
        console.log(server.resolvedUrls.local[0])`,
    })

  async function textOf(dir, command, options = {}) {
    const server = startNode(['serve.mjs', command, JSON.stringify(options)], dir)
    await expect.poll(server.output).toMatch(/http:\S+/)
    const page = await openPage()
    await page.goto(/http:\S+/.exec(server.output())[0])
    const text = await page.locator('#out', { hasText: 'plain' }).textContent()
    await page.close()
    server.child.kill()
    await server.exited
    return text
  }

  test('builds', async () => {
    expect(await textOf(project(), 'build')).toBe('shop,bank,market,plain')
  })

  test('serves, and follows new options although the pre-bundle is cached', async () => {
    const dir = project()
    expect(await textOf(dir, 'dev')).toBe('shop,bank,market,plain')
    expect(read(dir, 'node_modules/.vite/deps/dep.js')).toContain('plain')
    const contracts = [{ file: '**/market.abi.json', name: 'market', account: 'moved' }]
    expect(await textOf(dir, 'dev', { contracts })).toBe('shop,bank,moved,plain')
  })
})
