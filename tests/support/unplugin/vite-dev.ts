import { expect } from 'vitest'
import { openPage } from '../browser/browser.ts'
import { installedProject } from '../project/installed.ts'
import { startNode } from '../project/process.ts'
import { ABI, shop } from './edited-abi.ts'

export const movedConfig = {
  'abi2ts.config.json': `{"contracts":[{"file":"${ABI}","account":"moved","name":"shop"}]}`,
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

export async function visit(url, browser) {
  const page = await openPage({}, browser)
  await page.addInitScript(markWhenConnected)
  await page.goto(url)
  const shows = (text) => page.locator('[data-connected] #out', { hasText: text }).waitFor()
  return { page, browser: page.context().browser(), shows, overlay: page.locator('vite-error-overlay') }
}

/** Starts the dev server of the package named `vite`, and opens its page. */
export async function startVite(vite, abi, files = { 'abi2ts.config.json': '{}' }) {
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
