import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openPage } from '../support/browser/browser.ts'
import { chromiumPath } from '../support/browser/chromium.ts'
import { writeFiles } from '../support/project/paths.ts'
import { ABI, broken, shop, withAction } from '../support/unplugin/edited-abi.ts'
import { movedConfig, startVite, visit } from '../support/unplugin/vite-dev.ts'

function gate() {
  let open = () => {}
  const opened = new Promise((resolve) => (open = resolve))
  return { opened, open }
}

// Each test forces an order of events that a busy machine meets by chance.
describe.skipIf(!chromiumPath).each(['vite', 'vite-7'])('%s, with an edit at a bad moment', (vite) => {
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
    const { dir, shows } = await startVite(vite, shop, {
      'plugins.mjs': plugins,
      'next.txt': withAction('back'),
    })
    await shows('order_place,price')
    rmSync(join(dir, ABI))
    await shows('back,price')
  })

  test.each([
    ['ABI', { [ABI]: broken }, 'src/shop.abi.json:3:11: broken JSON'],
    ['config', { 'abi2ts.config.json': '{"contracts":' }, 'abi2ts.config.json:1:14: broken JSON'],
  ])('a page that connects late is told of a broken %s, while it matters', async (_, files, message) => {
    const { dir, url, browser, shows, overlay } = await startVite(vite, shop)
    await shows('order_place,price')
    writeFiles(dir, files)
    await overlay.getByText(message).first().waitFor()

    // Vite keeps an error for later only while no page is connected. The first page stays open, as the old socket does
    // for a moment during a reload.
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

  /** Leaves Vite with one socket that no page listens to, as happens for a moment during a reload. */
  async function startUnheard() {
    const { dir, url, page, browser, shows } = await startVite(vite, shop)
    await shows('order_place,price')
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
    return { dir, url, unheard, late: await openPage({}, browser) }
  }

  test.each([
    ['an edited ABI', { [ABI]: withAction('edited') }, 'edited,price'],
    ['a new config', movedConfig, 'price,moved'],
  ])('a page whose socket opens late catches up with %s', async (_, files, text) => {
    const { dir, url, unheard, late } = await startUnheard()
    const { opened, open } = gate()
    await late.routeWebSocket(/./, (socket) => opened.then(() => socket.connectToServer()))
    await late.goto(url)
    await unheard(() => writeFiles(dir, files))
    open()
    await late.locator('#out', { hasText: text }).waitFor()
    expect(await late.locator('vite-error-overlay').count()).toBe(0)
  })

  test("a page that asks late for Vite's client catches up with an ABI that is put back", async () => {
    const { dir, url, unheard, late } = await startUnheard()
    await unheard(() => rmSync(join(dir, ABI)))
    const { opened, open } = gate()
    await late.route('**/@vite/client', (route) => opened.then(() => route.continue()))
    await Promise.all([
      late.waitForResponse((response) => response.status() === 500),
      late.goto(url, { waitUntil: 'commit' }),
    ])
    await unheard(() => writeFiles(dir, { [ABI]: withAction('back') }))
    open()
    await late.locator('#out', { hasText: 'back,price' }).waitFor()
    expect(await late.locator('vite-error-overlay').count()).toBe(0)
  })
})
