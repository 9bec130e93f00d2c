// examples/dapp in Chromium, with the real @proton/web-sdk. The test answers for the testnet's nodes from the
// emulator, and for the browser wallet with a stub page. Every other request is aborted, so none leaves loopback.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Api, JsonRpc } from '@proton/js'
import { Blockchain } from '@proton/vert'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { networks } from '../../src/runtime.ts'
import { connect } from '../../src/vert.ts'
import { buildExampleToken } from '../contract/build.ts'
import { launchBrowser } from '../support/browser/browser.ts'
import { chromiumPath } from '../support/browser/chromium.ts'
import { serveAbis } from '../support/node/server.ts'
import { installExample } from '../support/project/example.ts'
import { fixture, root } from '../support/project/paths.ts'
import { by } from '../support/vert/wat.ts'

const TESTNET_ID = '71ee83bcf52142d61019d95f9cc5427ba6a0d7ff8accd9e2088ae2abeaf3d3dd'
const NODES = networks['xpr-testnet']
const WALLET = 'https://testnet.webauth.com'

// It speaks the messages of @proton/web-sdk 4.4.2, src/links/protonWeb.ts. `sign` is a function of the test.
const WALLET_PAGE = `<script>
  const post = (message) => opener.postMessage(JSON.stringify(message), '*')
  onmessage = async ({ data }) => post(await sign(JSON.parse(data).data))
  if (location.pathname === '/login') post({ type: 'loginSuccess', data: { actor: 'alice', permission: 'active' } })
  else post({ type: 'isReady' })
</script>`

const tokenBuild = await buildExampleToken()
let example = null

beforeAll(async () => {
  example = await installExample('dapp')
  await example.run('npm run build')
}, 600_000)
afterAll(() => example?.remove())

/** A chain on which alice has 100 XPR. */
async function startChain() {
  const blockchain = new Blockchain()
  blockchain.createContract('eosio.token', tokenBuild)
  blockchain.createAccounts('alice', 'bob')
  const chain = connect(blockchain)
  const action = (actor, name, data) => ({ account: 'eosio.token', name, authorization: by(actor), data })
  await chain.transact([
    action('eosio.token', 'create', { issuer: 'alice', maximum_supply: '1000.0000 XPR' }),
    action('alice', 'issue', { to: 'alice', quantity: '100.0000 XPR', memo: '' }),
  ])
  return chain
}

/** Packs and sends actions with `@proton/js`. Resolves to the trace as `data`, or to the node's refusal as `error`. */
async function broadcast(chain, actions) {
  const rpc = new JsonRpc('http://127.0.0.1')
  let refusal = null
  rpc.fetch = async (path, params) => {
    const reply = await chain.fetch(path, { body: JSON.stringify(params) })
    if (reply.ok) return reply.json()
    refusal = await reply.json()
    throw new Error('refused')
  }
  return new Api({ rpc }).transact({ actions }, { blocksBehind: 3, expireSeconds: 30, sign: false }).then(
    (data) => ({ data }),
    (error) => ({ error: refusal ? { json: refusal } : String(error) }),
  )
}

test('its ABI is the one of the manual', () => {
  const read = (path) => readFileSync(join(root, path), 'utf8')
  expect(read('examples/dapp/abis/token.abi.json')).toBe(read('docs/token.abi.json'))
})

describe.skipIf(!chromiumPath)('the page', () => {
  let browser = null
  let server = null

  beforeAll(async () => {
    const vite = await import(pathToFileURL(join(example.dir, 'node_modules/vite/dist/node/index.js')).href)
    server = await vite.preview({ root: example.dir, preview: { host: '127.0.0.1', port: 0 } })
    browser = await launchBrowser()
  })
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  /** Opens the page and its wallet dialog. A test can set `isRefusing`, `areNodesDown` and `result` on `world`. */
  async function visit() {
    const chain = await startChain()
    const url = server.resolvedUrls.local[0]
    const world = { signed: [], isRefusing: false, areNodesDown: false }
    const context = await browser.newContext()
    context.setDefaultTimeout(60_000)
    const errors = []
    context.on('weberror', (error) => errors.push(error.error().message))
    onTestFinished(async () => {
      await context.close()
      expect(errors).toEqual([])
    })

    await context.exposeFunction('sign', async ({ transaction: { actions } }) => {
      if (world.isRefusing) return { type: 'close' }
      world.signed.push(...actions)
      const outcome = await broadcast(chain, actions)
      return { type: 'transactionSuccess', ...(world.result ? { data: world.result } : outcome) }
    })
    await context.route('**/*', async (route) => {
      const { origin, pathname, href } = new URL(route.request().url())
      if (href.startsWith(url)) return route.continue()
      if (origin === WALLET) return route.fulfill({ contentType: 'text/html', body: WALLET_PAGE })
      if (!NODES.includes(origin) || world.areNodesDown) return route.abort()
      const reply = await chain.fetch(pathname, { body: route.request().postData() ?? '{}' })
      const json = await reply.json()
      if (pathname.endsWith('/get_info')) json.chain_id = TESTNET_ID
      return route.fulfill({ status: reply.status, json, headers: { 'access-control-allow-origin': '*' } })
    })

    const page = await context.newPage()
    await page.goto(url)
    await page.getByRole('button', { name: 'Connect a wallet' }).click()
    await page.getByText('To start using Send XPR').waitFor()
    const shows = (selector, text) => expect.poll(() => page.locator(selector).textContent()).toBe(text)
    async function logIn() {
      await page.getByText('Browser', { exact: true }).click()
      await shows('.account', 'alice has 100.0000 XPR')
    }
    async function send(to, amount, memo = '') {
      await page.getByLabel('To', { exact: true }).fill(to)
      await page.getByLabel('Amount in XPR').fill(amount)
      await page.getByLabel('Memo').fill(memo)
      await page.getByRole('button', { name: 'Send', exact: true }).click()
    }
    return { world, shows, logIn, send }
  }

  test('connects, sends a transfer and shows the new balance', async () => {
    const { world, shows, logIn, send } = await visit()
    await logIn()
    await send('bob', '1.5', 'lunch')
    await shows('#status', 'Sent 1.5000 XPR to bob.')
    await shows('#balance', '98.5000 XPR')
    const data = { from: 'alice', to: 'bob', quantity: '1.5000 XPR', memo: 'lunch' }
    expect(world.signed).toEqual([
      { account: 'eosio.token', name: 'transfer', authorization: by('alice'), data },
    ])
  })

  test('says what is wrong with the form, and does not open the wallet', async () => {
    const { world, shows, logIn, send } = await visit()
    await logIn()
    await send('', '0')
    await shows('#to-problem', 'Enter the account to send to.')
    await shows('#amount-problem', 'The amount must be more than zero.')
    await send('Bob', '1.00001')
    await shows('#to-problem', 'An account name has up to 12 characters: a to z, 1 to 5 and dots.')
    await shows('#amount-problem', 'Enter an amount such as 2 or 0.5, with up to 4 decimals.')
    await send('bob.', '1')
    await shows('#to-problem', 'An account name cannot end in a dot.')
    await send('abcdefghijklj', '1')
    await shows('#to-problem', 'An account name has up to 12 characters: a to z, 1 to 5 and dots.')
    expect(world.signed).toEqual([])
  })

  test("shows the contract's refusals, and a wallet that was closed", async () => {
    const { world, shows, logIn, send } = await visit()
    await logIn()
    await send('bob', '100.0001')
    await shows('#status', 'The contract refused: overdrawn balance.')
    await send('nobody', '1')
    await shows('#status', 'The contract refused: to account does not exist.')
    world.isRefusing = true
    await send('bob', '1')
    await shows('#status', 'Something went wrong: Closed')
    await shows('#balance', '100.0000 XPR')
  })

  test("does not call a payment failed when the wallet's result cannot be read", async () => {
    const { world, shows, logIn, send } = await visit()
    await logIn()
    world.result = { unknown: true }
    await send('bob', '1')
    await shows(
      '#status',
      'The wallet did not confirm the transfer. Check your balance before you try again.',
    )
    await shows('#balance', '99.0000 XPR')
  })

  test('still reports a payment when the balance cannot be read after it', async () => {
    const { world, shows, logIn, send } = await visit()
    await logIn()
    world.areNodesDown = true
    await send('bob', '1')
    await shows('#balance', 'a balance that could not be read')
    await shows('#status', 'Sent 1.0000 XPR to bob.')
  })
})

test("it still builds after `abi2ts pull` has replaced the ABI with the standard token's", async () => {
  const { url } = await serveAbis({ 'eosio.token': fixture('eosio.token') })
  const config = join(example.dir, 'abi2ts.config.ts')
  writeFileSync(config, readFileSync(config, 'utf8').replace("network: 'xpr-testnet'", `url: '${url}'`))
  expect(readFileSync(config, 'utf8')).toContain(url)
  await example.run('npx abi2ts pull && npm run build')
  expect(readFileSync(join(example.dir, 'src/contracts/token.ts'), 'utf8')).not.toContain('unlock')
})
