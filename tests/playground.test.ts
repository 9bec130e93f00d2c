import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { generate } from '../packages/core/src/generate.ts'
import { openPage } from './support/browser.ts'
import { chromiumPath } from './support/chromium.ts'
import { runNode } from './support/cli.ts'
import { packAbi } from './support/clients.ts'
import { fixture, fixtureText, root, scratchDir } from './support/paths.ts'
import { startNode } from './support/process.ts'

const playground = join(root, 'playground')
const vite = join(playground, 'node_modules/vite/bin/vite.js')

async function visit(args, options) {
  const server = startNode([vite, ...args, '--host', '127.0.0.1', '--port', '0'], playground)
  await expect.poll(server.output).toMatch(/http:\S+/)
  const page = await openPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options })
  await page.goto(/http:\S+/.exec(server.output())[0])
  await page.locator('#output-name', { hasText: 'eosio_token.ts' }).waitFor()
  return page
}

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text)
  await page.getByRole('textbox', { name: 'ABI', exact: true }).focus()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.press('ControlOrMeta+v')
}

async function copied(page) {
  await page.locator('#copy').press('Enter')
  return page.evaluate(() => navigator.clipboard.readText())
}

describe.skipIf(!chromiumPath)('the playground', () => {
  test('turns a pasted ABI into a module, by keyboard', async () => {
    const page = await visit([])
    const shop = fixtureText('shop')
    expect(await page.locator('#demo').textContent()).toContain('"account":"eosio.token","name":"transfer"')

    await paste(page, shop)
    await page.keyboard.press('Tab')
    expect(await page.evaluate(() => document.activeElement.id)).toBe('download')
    await expect.poll(() => copied(page)).toBe(generate(shop, { account: 'mycontract' }).code)

    await page.getByLabel('Account').fill('shop')
    await page.getByRole('switch', { name: 'compat' }).press('Space')
    expect(await page.getByRole('switch', { name: 'client' }).isDisabled()).toBe(true)
    const { code } = generate(shop, { account: 'shop', compat: true })
    await expect.poll(() => copied(page)).toBe(code)
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.locator('#download').press('Enter'),
    ])
    expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
      'shop.ts',
      code,
    ])

    await paste(page, '{"actions": [\n{"name": "a", "type": "<img src=x>"}]}')
    await page.getByRole('button', { name: /line 2.*unknown type "<img src=x>"/ }).press('Enter')
    await expect.poll(() => page.evaluate(() => getSelection().toString())).toBe('"<img src=x>"')
    expect(await page.locator('main img[src=x]').count()).toBe(0)

    await paste(page, '{"actions" []}')
    await page.getByRole('button', { name: /Error, line 1.*broken JSON/ }).waitFor()
    expect(await page.locator('#copy').isDisabled()).toBe(true)
  })

  test('once built, takes a dropped file, fits a phone and switches theme', async () => {
    const outDir = scratchDir()
    const built = await runNode([vite, 'build', '--outDir', outDir], playground, {
      XDG_CACHE_HOME: scratchDir(),
    })
    expect(built.code, built.stderr).toBe(0)
    const page = await visit(['preview', '--outDir', outDir], { viewport: { width: 360, height: 740 } })

    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([Uint8Array.from(bytes)], 'packed.abi'))
        return transfer
      },
      [...packAbi(fixture('shop'))],
    )
    await page.dispatchEvent('#input .cm-content', 'drop', { dataTransfer })
    await expect.poll(() => copied(page)).toBe(generate(fixture('shop'), { account: 'packed' }).code)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)

    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    const light = await background()
    await page.getByRole('button', { name: 'Switch theme' }).click()
    expect(await background()).not.toBe(light)
  })
})
