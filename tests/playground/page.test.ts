import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { evaluate, generate } from '../support/abi/modules.ts'
import { launchBrowser, openPage } from '../support/browser/browser.ts'
import { chromiumPath } from '../support/browser/chromium.ts'
import { packAbi } from '../support/clients/clients.ts'
import { runNode } from '../support/project/cli.ts'
import { fixture, fixtureText, root, scratchDir } from '../support/project/paths.ts'
import { startNode } from '../support/project/process.ts'

const playground = join(root, 'playground')
const vite = join(playground, 'node_modules/vite/bin/vite.js')

let browser = null
let server = null

/** The test fails if the page throws, or asks anything of another origin. */
async function visit(options = {}, url = server.resolvedUrls.local[0]) {
  const page = await openPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options }, browser)
  const mishaps = []
  page.on('pageerror', (error) => mishaps.push(error.message))
  page.on('request', (request) => request.url().includes(url) || mishaps.push(request.url()))
  onTestFinished(() => expect(mishaps).toEqual([]))
  await page.goto(url)
  await page.locator('#output-name', { hasText: 'eosio_token.ts' }).waitFor()
  return page
}

async function paste(page, text, name = 'ABI') {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text)
  await page.getByRole('textbox', { name, exact: true }).focus()
  await press(page, 'ControlOrMeta+a', 'ControlOrMeta+v')
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

async function copied(page, button = '#copy') {
  await page.locator('#try:not([aria-busy])').waitFor({ state: 'attached' })
  await page.locator(button).press('Enter')
  return page.evaluate(() => navigator.clipboard.readText())
}

async function drop(page, selector, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([Uint8Array.from(bytes)], name))
      return transfer
    },
    [name, [...bytes]],
  )
  await page.dispatchEvent(selector, 'drop', { dataTransfer })
}

const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id)
const field = (page, name) => page.locator('#fields').getByLabel(name, { exact: true })
const texts = (page, selector) => page.locator(selector).allTextContents()
const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor()

function struct(name, fields) {
  return { name, base: '', fields: fields.map(([name, type]) => ({ name, type })) }
}

const boxOf = (page, selector) => page.locator(selector).first().boundingBox()

/** Whether all of an element is in the window, with nothing in it to scroll to. */
function isInSight(page, selector) {
  return page
    .locator(selector)
    .first()
    .evaluate((node) => {
      const { left, top, right, bottom } = node.getBoundingClientRect()
      const isOnTop = [top + 2, bottom - 2].every((y) =>
        node.contains(document.elementFromPoint((left + right) / 2, y)),
      )
      return (
        isOnTop &&
        left >= 0 &&
        right <= innerWidth &&
        node.scrollWidth <= node.clientWidth &&
        node.scrollHeight <= node.clientHeight
      )
    })
}

/** The first line that the module's editor shows. */
function topLine(page) {
  return page.$eval('#output .cm-scroller', (scroller) => {
    const { top } = scroller.getBoundingClientRect()
    return [...scroller.querySelectorAll('.cm-line')].find(
      (line) => line.getBoundingClientRect().top > top - 4,
    )?.textContent
  })
}

const LAPTOP = { width: 1366, height: 768 }
const PHONE = { width: 390, height: 740 }

async function tryShop(options) {
  const page = await visit(options)
  await page.getByLabel('Example').selectOption('shop.abi.json')
  await page.getByRole('tab', { name: 'Try' }).click()
  await shows(page, '#call', 'shop.order_place')
  return page
}

describe.skipIf(!chromiumPath)('the playground', () => {
  beforeAll(async () => {
    const outDir = scratchDir()
    const built = await runNode([vite, 'build', '--outDir', outDir], playground, {
      XDG_CACHE_HOME: scratchDir(),
    })
    expect(built.code, built.stderr).toBe(0)
    const { preview } = await import(createRequire(vite).resolve('vite'))
    const address = { host: '127.0.0.1', port: 0 }
    server = await preview({ configFile: false, root: scratchDir(), build: { outDir }, preview: address })
    browser = await launchBrowser()
  })

  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  test("the manual's ABI is an example, with the manual's export name and account", async () => {
    const page = await visit()
    await page.getByLabel('Example').selectOption('token.abi.json')
    await shows(page, '#output-name', /^token\.ts$/)
    await shows(page, '#status', /no problems/)
    expect(await page.locator('#account').getAttribute('placeholder')).toBe('eosio.token')
  })

  test('runs under the dev server', async () => {
    const dev = startNode([vite, '--host', '127.0.0.1', '--port', '0'], playground)
    await expect.poll(dev.output).toMatch(/http:\S+/)
    const page = await visit({}, /http:\S+/.exec(dev.output())[0])
    expect(await page.locator('#demo').textContent()).toContain('"account":"eosio.token","name":"transfer"')
    await page.getByRole('tab', { name: 'Try' }).click()
    await shows(page, '#try-status', 'Valid')
  })

  test('turns a pasted ABI into a module and moves between views, by keyboard', async () => {
    const page = await visit()
    const shop = fixtureText('shop')
    await paste(page, shop)
    await page.locator('#theme').press('Tab')
    for (const [key, name] of [
      ['ArrowRight', 'Try'],
      ['End', 'Compare'],
      ['ArrowRight', 'Module'],
      ['ArrowLeft', 'Compare'],
      ['Home', 'Module'],
    ]) {
      await press(page, key)
      expect(await page.getByRole('tab', { selected: true }).textContent()).toBe(name)
      expect(await page.getByRole('tabpanel').getAttribute('aria-labelledby')).toBe(await focused(page))
    }
    await page.getByRole('textbox', { name: 'ABI', exact: true }).press('Tab')
    expect(await focused(page)).toBe('download')
    await expect.poll(() => copied(page)).toBe(generate(shop, { account: 'mycontract' }).code)

    await page.locator('#account').fill('shop')
    await page.getByRole('switch', { name: 'compat' }).press('Space')
    for (const name of ['client', 'exact', 'schemas'])
      expect(await page.getByRole('switch', { name }).isDisabled()).toBe(true)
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

    const structs = JSON.stringify([struct('b', [['tags', 'string[]$']])])
    const actions = '[{"name": "a", "type": "<img src=x>"}, {"name": "b", "type": "b"}]'
    await paste(page, `{"version": "eosio::abi/1.2",\n"actions": ${actions},\n"structs": ${structs}}`)
    for (const [name, selected] of [
      [/Warning, line 2.*"<img src=x>" is not defined/, '"<img src=x>"'],
      [/Finding, line 3.*Have callers always give the field/, '"string[]$"'],
    ]) {
      await page.getByRole('button', { name }).press('Enter')
      await expect.poll(() => page.evaluate(() => getSelection().toString())).toBe(selected)
    }
    expect(await page.locator('#problems li').count()).toBe(2)

    await paste(page, '{"actions" []}')
    await page.getByRole('button', { name: /Error, line 1.*broken JSON/ }).waitFor()
    expect(await page.locator('#copy').isDisabled()).toBe(true)
  })

  test('Try fills in an action by keyboard, with faults beside their fields', async () => {
    const page = await tryShop()
    await press(page, 'Tab', 'Tab', 'Tab')
    expect(await focused(page)).toBe('buyer')
    await page.keyboard.type('Bob')
    await shows(page, '#try-status', '1 fault')
    const buyer = field(page, 'buyer')
    expect(await buyer.getAttribute('aria-invalid')).toBe('true')
    expect(await texts(page, `#${await buyer.getAttribute('aria-describedby')}`)).toEqual([
      expect.stringMatching(/expected a name.*"Bob"/),
    ])
    expect(await page.locator('#copy-hex').isDisabled()).toBe(true)
    await press(page, 'Home', 'Delete', 'b')
    await shows(page, '#try-status', 'Valid')
    expect(await buyer.getAttribute('aria-invalid')).toBe(null)

    await press(page, 'Tab', 'Enter')
    expect(await focused(page)).toBe('lines[1].item')
    await press(page, 'ControlOrMeta+a')
    await page.keyboard.type('18446744073709551615')
    await press(page, 'Tab', 'Tab', 'Space', 'Tab', 'ControlOrMeta+a')
    await page.keyboard.type("it's")
    await press(
      page,
      'Shift+Tab',
      'Space',
      'Space',
      'Tab',
      'Tab',
      'ArrowDown',
      'Tab',
      'Tab',
      'Space',
      'Tab',
      'Space',
    )
    await shows(page, '.row:has([aria-label="Include coupon"]) .fault', 'only the last extensions')
    await press(page, 'Tab', 'Space')
    await field(page, 'Remove lines[0]').press('Enter')
    expect(await focused(page)).toBe('Add to lines')

    const { shop, shop_pack } = evaluate(generate(fixture('shop'), { account: 'shop', codecs: true }).code)
    const action = shop.order_place([{ actor: 'alice', permission: 'active' }], {
      buyer: 'bob',
      lines: [{ item: 2n ** 64n - 1n, count: 1, note: "it's" }],
      delivery: ['parcel', { address: 'hello', express: true }],
    })
    expect(await copied(page, '#copy-hex')).toBe(shop_pack(action).data)
    expect((await texts(page, '#bytes code')).join('')).toBe(shop_pack(action).data)
    expect(new Function('shop', `return ${await copied(page, '#copy-call')}`)(shop)).toEqual(action)

    await field(page, 'lines[0].item').focus()
    expect(await texts(page, '#bytes .linked code')).toEqual(['ffffffffffffffff'])
    await field(page, 'Member of delivery').hover()
    expect(await texts(page, '#bytes .linked small')).toEqual(['delivery', 'address', 'express'])
    await page.locator('#copy-hex').press('Tab')
    await press(page, 'End', 'ArrowLeft')
    expect(await texts(page, '#fields .linked label span')).toEqual(['address'])
    await press(page, 'Enter')
    expect(await focused(page)).toBe('delivery.address')

    // What was typed outlives another action, and an ABI that is broken for a while.
    await page.getByLabel('Action or table').selectOption('price')
    await shows(page, '#call', 'shop.price')
    await page.getByLabel('Action or table').selectOption('order.place')
    await page.getByRole('switch', { name: 'Show ABI' }).press('Space')
    await paste(page, '{')
    await shows(page, '#try-notice', 'broken JSON')
    await paste(page, fixtureText('shop').replace('"uint16"', '"uint32"'))
    await shows(page, '#bytes code', /^01000000$/)
    expect(await field(page, 'lines[0].item').inputValue()).toBe('18446744073709551615')
  })

  test('Try fills the form from hex, or says where it stops fitting', async () => {
    const page = await tryShop()
    await page.getByLabel('Action or table').selectOption('price')
    await paste(page, '0x01000000 00002000 ffff', 'Hex to unpack')
    await shows(page, '#hex-note', 'Filled the form from 8 bytes. 2 bytes left over, from byte 8.')
    expect(await field(page, 'id').inputValue()).toBe('9007199254740993')
    expect(await copied(page, '#copy-hex')).toBe('0100000000002000')

    await page.getByLabel('Action or table').selectOption('settings')
    await page.getByRole('button', { name: 'Fill the form' }).press('Enter')
    await shows(page, '#hex-note', 'Stops fitting at settings.fee, byte 8')
    expect(await page.locator('#hex').getAttribute('aria-invalid')).toBe('true')
    expect(await field(page, 'owner').inputValue()).toBe('alice')
    await paste(page, '0000000000000e3d000000000000d03f', 'Hex to unpack')
    await shows(page, '#hex-note', /^Filled the form from 16 bytes\.$/)
    expect([await field(page, 'owner').inputValue(), await field(page, 'fee').inputValue()]).toEqual([
      'bob',
      '0.25',
    ])
    expect(await focused(page)).toBe('Hex to unpack')
  })

  test('Compare lists changes by level, by keyboard', async () => {
    const page = await visit()
    await page.getByLabel('Example').selectOption('shop.abi.json')
    await page.locator('#account').fill('mine')
    await page.getByRole('tab', { name: 'Module' }).press('End')
    await shows(page, '#verdict', 'Breaking 4 changes: 1 wire, 1 source, 2 safe')
    expect(await texts(page, '#changes .wire li')).toEqual([
      'table orders.lines[].count type changed from uint8 to uint16Also affects action order.place',
    ])
    expect(await texts(page, '#changes .source li')).toEqual(['table settings.rate field renamed to "fee"'])
    await press(page, 'Tab', 'Tab', 'Enter')
    await shows(page, '#changes .wire li', 'table archive removed')
    expect(await page.locator('#account').inputValue()).toBe('mine')
    await press(page, 'Shift+Tab', 'Enter')
    await shows(page, '#verdict', 'No changes')

    await paste(page, '{\n"actions" []}', 'Old ABI')
    await shows(page, '#old-problems', /Error, line 2.*broken JSON/)
    await drop(page, '#old .cm-content', 'packed.abi', packAbi(fixture('shop')))
    await shows(page, '#changes .source li', 'renamed to "rate"')
    await page.getByLabel('Example').selectOption('recursive.abi.json')
    await shows(page, '#changes .safe li', 'action plant added')
    expect(await texts(page, '#old-name')).toEqual(['packed.abi'])
    await drop(page, '#input .cm-content', 'next.abi', packAbi(fixture('shop')))
    await shows(page, '#verdict', 'No changes')
    expect(await texts(page, '#old-name, #input-name')).toEqual(['packed.abi', 'next.abi'])
  })

  test.each([LAPTOP, PHONE])('each view opens on what it is for, at $width x $height', async (viewport) => {
    const page = await visit({ viewport })
    await expect.poll(() => topLine(page)).toMatch(/^export \w+ eosio_token_Builders/)
    expect((await boxOf(page, '#output')).y).toBeLessThan(viewport.height / 2)

    await page.getByRole('tab', { name: 'Try' }).click()
    await shows(page, '#call', /eosio_token\.transfer.*from: "alice",\s+to: "bob"/s)
    for (const part of ['#fields', '#call', '#try-status'])
      expect(await isInSight(page, part), part).toBe(true)
    expect(await page.locator('#abi').isVisible()).toBe(false)

    await page.getByRole('tab', { name: 'Compare' }).click()
    await shows(page, '#verdict', 'Breaking 3 changes: 1 wire, 1 source, 1 safe')
    for (const part of ['#verdict', '#changes']) expect(await isInSight(page, part), part).toBe(true)
    const boxes = await Promise.all(['#verdict', '#old', '#input'].map((part) => boxOf(page, part)))
    const [verdict, old, current] = boxes.map(({ x, y }) => (viewport === PHONE ? y : x))
    expect([verdict < old, old < current, await page.evaluate(() => scrollY)]).toEqual([true, true, 0])
  })

  test('Module stays at the builders until the visitor scrolls, and the ABI keeps its place', async () => {
    const page = await visit({ viewport: LAPTOP })
    const atBuilders = (name) =>
      expect.poll(() => topLine(page)).toMatch(new RegExp(`^export \\w+ ${name}(_Builders|_at)?\\b`))
    const status = await page.locator('#status').textContent()
    await page.getByRole('switch', { name: 'client' }).check()
    await expect.poll(() => page.locator('#status').textContent()).not.toBe(status)
    await atBuilders('eosio_token')

    await page.locator('#output').hover()
    await page.mouse.wheel(0, -100_000)
    await expect.poll(() => topLine(page)).toMatch(/^\/\/ Generated/)
    await page.locator('#account').fill('mine')
    await shows(page, '#output-name', 'mine.ts')
    await page.locator('#input').hover()
    await page.mouse.wheel(0, 300)
    const scrolled = () => page.$eval('#input .cm-scroller', (node) => Math.round(node.scrollTop))
    await expect.poll(scrolled).toBe(300)
    for (const name of ['Try', 'Compare', 'Module']) await page.getByRole('tab', { name }).click()
    expect([await topLine(page), await scrolled()]).toEqual([expect.stringMatching(/^\/\/ Generated/), 300])

    await page.getByRole('tab', { name: 'Try' }).click()
    await page.getByLabel('Example').selectOption('shop.abi.json')
    await shows(page, '#call', 'shop.order_place')
    await page.getByRole('tab', { name: 'Module' }).click()
    await atBuilders('shop')
  })

  test('Try keeps the bytes in sight beside a long call, and shows an ABI that needs mending', async () => {
    const page = await tryShop({ viewport: LAPTOP })
    await field(page, 'coupon').fill('long '.repeat(60))
    await shows(page, '#call', 'long long')
    expect(await isInSight(page, '#call')).toBe(true)
    for (let items = 0; items < 40; items++) await field(page, 'Add to lines').press('Enter')
    await shows(page, '#try-status', /Valid, \d{3} bytes/)
    for (const part of ['#copy-call', '#copy-hex', '#bytes .linked', '#hex'])
      expect(await isInSight(page, part), part).toBe(true)

    await drop(page, '#call', 'broken.abi', Buffer.from('{"actions" []}'))
    await page.getByRole('button', { name: /Error, line 1.*broken JSON/ }).waitFor()
    expect(await page.getByRole('switch', { name: 'Show ABI' }).isChecked()).toBe(true)
  })

  test("keeps an ABI's text as text in every view", async () => {
    const page = await visit()
    const markup = '<img src=x>'
    const abi = fixture('hostile-text')
    abi.structs[0].fields.unshift({ name: markup, type: `${markup}v` })
    abi.variants.push({ name: `${markup}v`, types: [markup] })
    abi.types.push({ new_type_name: markup, type: 'name' })
    abi.actions[0].ricardian_contract += ` ${markup}`
    abi.tables.push({ ...abi.tables[0], name: markup })
    await paste(page, JSON.stringify(abi))
    await page.getByRole('tab', { name: 'Try' }).click()
    await field(page, 'Give __proto__').press('Space')
    await shows(page, '#call', '["__proto__"]: "hello"')
    expect(await texts(page, '#fields label span')).toContain('</script>\\u001b[2J\\u202e')
    await page.getByRole('tab', { name: 'Compare' }).click()
    await paste(page, fixtureText('hostile-text'), 'Old ABI')
    for (const part of ['#changes', '#problems', '#summary', '#target', '#fields option', '#bytes'])
      await page.locator(part, { hasText: markup }).first().waitFor({ state: 'attached' })
    expect(await page.locator('main img[src=x], main script').count()).toBe(0)
  })

  test('draws only a part of an ABI that is endless or huge', async () => {
    const page = await visit()
    const range = (length) => [...Array(length).keys()]
    const nameOf = (at) => `a${at.toString(5).replaceAll('0', '5')}`
    const structs = [
      struct('self', [['again', 'self']]),
      struct('long', [['items', 'uint8[999999999]']]),
      struct(
        'wide',
        range(2000).map((at) => [`f${at}`, 'uint8']),
      ),
      ...range(60).map((at) =>
        struct(
          `d${at}`,
          ['l', 'r'].map((side) => [side, at ? `d${at - 1}` : 'bool']),
        ),
      ),
    ]
    const actions = [
      ...['self', 'long', 'wide'].map((name) => ({ name, type: name })),
      { name: 'double', type: 'd59' },
      ...range(1000).map((at) => ({ name: nameOf(at), type: 'd0' })),
    ]
    await page.getByRole('tab', { name: 'Try' }).click()
    await page.getByRole('switch', { name: 'Show ABI' }).check()
    await paste(page, JSON.stringify({ version: 'eosio::abi/1.2', structs, actions }, null, 1))
    await shows(page, '#fields .fault', 'must hold itself')
    await expect.poll(() => texts(page, '#output-name')).toEqual(['mycontract.ts'])
    expect(await page.locator('#output .cm-line').count()).toBeLessThan(500)
    const menu = page.locator('#target')
    for (const [name, first] of [
      ['long', 'items'],
      ['double', 'l'],
    ]) {
      await menu.selectOption(name)
      await shows(page, `.row:has(span:text-is("${first}")) .fault`, 'Too large')
    }

    await menu.selectOption('wide')
    await shows(page, '#try-status', 'Valid, 2,000 bytes')
    expect(await page.locator('#fields input').count()).toBe(199)
    await page.locator('#fields > button').press('Enter')
    expect(await focused(page)).toBe('f199')

    expect(await menu.locator('option').count()).toBeLessThan(510)
    await page.locator('#target-filter').fill(nameOf(999))
    await menu.selectOption(nameOf(999))
    await shows(page, '#call', `mycontract.${nameOf(999)}(`)
  })

  test('takes a dropped file, fits a phone and switches theme', async () => {
    const page = await visit({ viewport: { width: 360, height: 740 } })
    await drop(page, '#input .cm-content', 'packed.abi', packAbi(fixture('shop')))
    await expect.poll(() => copied(page)).toBe(generate(fixture('shop'), { account: 'packed' }).code)
    for (const [name, part, text] of [
      ['Try', '#try-status', 'Valid'],
      ['Compare', '#changes', 'Paste or open'],
      ['Module', '#status', 'no problems'],
    ]) {
      await page.getByRole('tab', { name }).click()
      await shows(page, part, text)
      const overflow = (selector) => page.$eval(selector, (node) => node.scrollWidth - node.clientWidth)
      expect([await overflow('html'), await overflow('main'), await overflow('#trial')]).toEqual([0, 0, 0])
    }

    const brightness = async (selector) => {
      const colour = await page.$eval(selector, (node) => getComputedStyle(node).backgroundColor)
      return Number(colour.match(/\d+/g)[1])
    }
    expect(await brightness('body')).toBeGreaterThan(200)
    await page.getByRole('button', { name: 'Switch theme' }).click()
    await page.getByRole('switch', { name: 'strict' }).check()
    expect(await brightness('body')).toBeLessThan(50)
    expect(await brightness('[name=codecs]')).toBeLessThan(50)
    expect(await brightness('[name=strict]')).toBeGreaterThan(120)
  })
})
