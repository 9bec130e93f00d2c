import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openPage } from './support/browser.ts'
import { chromiumPath } from './support/chromium.ts'
import { installedProject } from './support/installed.ts'
import { fixtureText, writeFiles } from './support/paths.ts'
import { startNode } from './support/process.ts'

const ABI = 'src/shop.abi.json'
const shop = fixtureText('shop')
const withAction = (name) => shop.replace('"order.place"', `"${name}"`)
const broken = shop.replace('"types": [', '"types" [')
const read = (dir, path) => (existsSync(join(dir, path)) ? readFileSync(join(dir, path), 'utf8') : '')
const sidecar = (dir) => read(dir, 'src/shop.abi.d.json.ts')

describe.skipIf(!chromiumPath).each(['vite', 'vite-7'])('%s in a browser', (vite) => {
  async function start(abi) {
    const dir = installedProject({
      [ABI]: abi,
      'node_modules/dep/package.json': '{"name":"dep","version":"1.0.0"}',
      'node_modules/dep/market.abi.json': shop,
      'index.html': '<p id="out"></p><script type="module" src="/src/main.js"></script>',
      'src/main.js': `
        import { market } from 'dep/market.abi.json'
        import { shop } from './shop.abi.json'
        document.querySelector('#out').textContent = [Object.keys(shop), shop.price().account, market.price().account]`,
      'dev.mjs': `
        import { createServer } from '${vite}'
        import abi2ts from 'abi2ts/vite'
        const server = await createServer({ plugins: [abi2ts({ client: true })], server: { host: '127.0.0.1', port: 0 } })
        console.log((await server.listen()).resolvedUrls.local[0])`,
      'abi2ts.config.json': '{}',
    })
    const server = startNode(['dev.mjs'], dir)
    await expect.poll(server.output).toMatch(/http:\S+/)
    const page = await openPage()
    await page.goto(/http:\S+/.exec(server.output())[0])
    const shows = (text) => page.locator('#out', { hasText: text }).waitFor()
    return { dir, page, shows, overlay: page.locator('vite-error-overlay') }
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

    writeFiles(dir, {
      'abi2ts.config.json': `{"contracts":[{"file":"${ABI}","account":"moved","name":"shop"}]}`,
    })
    await shows('price,moved')

    rmSync(join(dir, ABI))
    await expect.poll(() => sidecar(dir)).toBe('')
    writeFiles(dir, { [ABI]: withAction('back') })
    await shows('back,price')
    expect(sidecar(dir)).toContain('back')
  })

  test('an ABI that is broken from the start recovers', async () => {
    const { dir, shows, overlay } = await start(broken)
    await overlay.getByText('broken JSON').first().waitFor()
    writeFiles(dir, { [ABI]: shop })
    await shows('order_place,price')
    expect(await overlay.count()).toBe(0)
  })
})

test("Rollup's watch mode follows an ABI", async () => {
  const dir = installedProject({
    [ABI]: shop,
    'src/main.js': "export { shop } from './shop.abi.json'",
    'watch.mjs': `
      import abi2ts from 'abi2ts/rollup'
      import { watch } from 'rollup'
      watch({ input: 'src/main.js', plugins: [abi2ts()], output: { file: 'out.js' } })
        .on('event', (event) => console.log(event.error?.message ?? event.code))`,
  })
  const { output } = startNode(['watch.mjs'], dir)
  // Rollup reports a build before its watcher is ready, so each edit is repeated until it is seen.
  const edit = (abi, look) => expect.poll(() => writeFiles(dir, { [ABI]: abi }) && look(), { interval: 500 })

  await expect.poll(output).toContain('END')
  await edit(withAction('edited'), () => read(dir, 'out.js')).toContain('edited')
  await edit(broken, output).toContain('src/shop.abi.json:3:11: broken JSON')
  expect(sidecar(dir)).toContain('edited')
  await edit(withAction('mended'), () => read(dir, 'out.js')).toContain('mended')
  expect(sidecar(dir)).toContain('mended')
})
