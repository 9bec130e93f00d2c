import { EventEmitter, once } from 'node:events'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openPage } from '../support/browser.ts'
import { chromiumPath } from '../support/chromium.ts'
import { ABI, broken, read, shop, sidecar, withAction } from '../support/edited-abi.ts'
import { installedProject } from '../support/installed.ts'
import { writeFiles } from '../support/paths.ts'
import { startNode } from '../support/process.ts'

const movedConfig = {
  'abi2ts.config.json': `{"contracts":[{"file":"${ABI}","account":"moved","name":"shop"}]}`,
}

const abiOrJson = {
  'src/main.js': `
    import * as module from './shop.abi.json'
    document.querySelector('#out').textContent = 'to ' + (Object(module).shop?.price([], {}).account ?? 'JSON')`,
}

/** Runs in the page. Vite drops a reload that it sends before the page's socket is open, so tests wait for it. */
function markWhenConnected() {
  globalThis.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args)
      this.addEventListener('message', () => document.documentElement.toggleAttribute('data-connected', true))
    }
  }
}

async function visit(url, browser) {
  const page = await openPage({}, browser)
  await page.addInitScript(markWhenConnected)
  await page.goto(url)
  const shows = (text) => page.locator('[data-connected] #out', { hasText: text }).waitFor()
  return { page, browser: page.context().browser(), shows, overlay: page.locator('vite-error-overlay') }
}

describe.skipIf(!chromiumPath).each(['vite', 'vite-7'])('%s in a browser', (vite) => {
  async function start(abi, files = { 'abi2ts.config.json': '{}' }) {
    const dir = installedProject({
      [ABI]: abi,
      'node_modules/dep/package.json': '{"name":"dep","version":"1.0.0"}',
      'node_modules/dep/market.abi.json': shop,
      'index.html': '<p id="out"></p><script type="module" src="/src/main.js"></script>',
      'src/main.js': `
        import { market } from 'dep/market.abi.json'
        import { shop } from './shop.abi.json'
        document.querySelector('#out').textContent = [Object.keys(shop), shop.price([], {}).account, market.price([], {}).account]`,
      'plugins.mjs': 'export default []',
      'dev.mjs': `
        import { createServer } from '${vite}'
        import abi2ts from 'abi2ts/vite'
        import others from './plugins.mjs'
        const server = await createServer({ plugins: [abi2ts({ client: true }), others], server: { host: '127.0.0.1', port: 0 } })
        console.log((await server.listen()).resolvedUrls.local[0])`,
      ...files,
    })
    const server = startNode(['dev.mjs'], dir)
    await expect.poll(server.output).toMatch(/http:\S+/)
    const [url] = /http:\S+/.exec(server.output())
    return { dir, url, ...(await visit(url)) }
  }

  test('an ABI is edited, broken, mended, deleted and put back', async () => {
    const { dir, shows, overlay } = await start(shop)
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
    const { dir, shows } = await start(shop, abiOrJson)
    await shows('to shop')
    writeFiles(dir, movedConfig)
    await shows('to moved')
    writeFiles(dir, { 'abi2ts.config.json': '{"exclude":"src/*"}' })
    await shows('to JSON')
    expect(sidecar(dir)).toBe('')
  })

  test('other JSON becomes an ABI, and other JSON again', async () => {
    const { dir, shows } = await start('{"todo":true}', abiOrJson)
    await shows('to JSON')
    writeFiles(dir, { [ABI]: shop })
    await shows('to shop')
    writeFiles(dir, { [ABI]: '{"todo":true}' })
    await shows('to JSON')
  })

  test('an ABI that comes back while its import is being resolved is not taken for JSON', async () => {
    // Vite's own resolver runs after the plugin's. This puts the file back between the two.
    const plugins = `
      import { copyFileSync, existsSync } from 'node:fs'
      let misses = 0
      let seen
      export default {
        name: 'put-back',
        enforce: 'pre',
        hotUpdate: ({ type, file }) => void (type === 'create' && file.endsWith('${ABI}') && setTimeout(seen)),
        async resolveId(source) {
          if (source !== './shop.abi.json' || existsSync('${ABI}') || ++misses < 2) return
          copyFileSync('next.txt', '${ABI}')
          await new Promise((resolve) => (seen = resolve))
        },
      }`
    const { dir, shows } = await start(shop, { 'plugins.mjs': plugins, 'next.txt': withAction('back') })
    await shows('order_place,price')
    rmSync(join(dir, ABI))
    await shows('back,price')
  })

  test('an ABI that is broken from the start recovers', async () => {
    const { dir, shows, overlay } = await start(broken)
    await overlay.getByText('broken JSON').first().waitFor()
    writeFiles(dir, { [ABI]: shop })
    await shows('order_place,price')
    expect(await overlay.count()).toBe(0)
  })

  test.each([
    ['ABI', { [ABI]: broken }, 'src/shop.abi.json:3:11: broken JSON'],
    ['config', { 'abi2ts.config.json': '{"contracts":' }, 'abi2ts.config.json:1:14: broken JSON'],
  ])('a page that connects late is told of a broken %s, while it matters', async (_, files, message) => {
    const { dir, url, browser, shows, overlay } = await start(shop)
    await shows('order_place,price')
    writeFiles(dir, files)
    await overlay.getByText(message).first().waitFor()

    // The first page stands for the socket that a reload leaves behind: with it there, Vite keeps no error.
    const late = await openPage({}, browser)
    const failed = late.waitForResponse((response) => response.status() === 500)
    await late.routeWebSocket(/./, (socket) => failed.then(() => socket.connectToServer()))
    await late.goto(url)
    await late.locator('vite-error-overlay').getByText(message).first().waitFor()

    writeFiles(dir, { 'src/main.js': "document.querySelector('#out').textContent = 'no ABI'" })
    await expect.poll(async () => (await fetch(`${url}src/main.js`)).text()).toContain('no ABI')
    const next = await visit(url, browser)
    await next.shows('no ABI')
    expect(await next.overlay.count()).toBe(0)
  })

  test.each([
    ['an edited ABI', false, { [ABI]: withAction('edited') }, 'edited,price'],
    ['an ABI that is put back', true, { [ABI]: withAction('back') }, 'back,price'],
    ['a new config', false, movedConfig, 'price,moved'],
  ])('a page whose socket opens late catches up with %s', async (_, isDeleted, files, text) => {
    const { dir, url, page, browser, shows } = await start(shop)
    await shows('order_place,price')

    // This socket stands for the one that a reload leaves behind: Vite writes to it, and no page hears.
    const lost = []
    await page.routeWebSocket(/./, (socket) =>
      socket.connectToServer().onMessage((message) => lost.push(JSON.parse(message).type)),
    )
    await page.reload()
    await expect.poll(() => lost).toContain('connected')
    async function unheard(change) {
      lost.length = 0
      change()
      await expect.poll(() => lost).toContain('full-reload')
    }
    if (isDeleted) await unheard(() => rmSync(join(dir, ABI)))

    const late = await openPage({}, browser)
    const gate = new EventEmitter()
    const mayOpen = once(gate, 'open')
    await late.routeWebSocket(/./, (socket) => mayOpen.then(() => socket.connectToServer()))
    await late.goto(url)
    await unheard(() => writeFiles(dir, files))
    gate.emit('open')
    await late.locator('#out', { hasText: text }).waitFor()
    expect(await late.locator('vite-error-overlay').count()).toBe(0)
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
