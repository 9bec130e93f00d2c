import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { abiOf } from '../support/abi/abis.ts'
import { generate } from '../support/abi/modules.ts'
import { openPage } from '../support/browser/browser.ts'
import { chromiumPath } from '../support/browser/chromium.ts'
import { nameValue, serveChain } from '../support/node/chain.ts'
import { deadUrl, serve } from '../support/node/server.ts'
import { installedProject } from '../support/project/installed.ts'

async function pageWithClient(abi) {
  const dir = installedProject({ 'c.ts': generate(abi, { account: 'c', client: true }).code })
  const [bundle] = buildSync({
    absWorkingDir: dir,
    entryPoints: ['c.ts'],
    bundle: true,
    globalName: 'c',
    write: false,
  }).outputFiles

  const page = await openPage()
  await page.goto((await serve(() => [200, '<!doctype html>'])).url)
  await page.addScriptTag({ content: bundle.text })
  return page
}

test.skipIf(!chromiumPath)('the client reads a node of another origin from a browser', async () => {
  const abi = abiOf({
    structs: { row: { id: 'uint8', key: 'public_key' }, ask: {} },
    tables: { rows: 'row' },
    actions: { ask: 'ask' },
    results: { ask: 'uint64' },
  })
  const rows = Array.from({ length: 20 }, (_, id) => ({
    table: 'rows',
    scope: nameValue('12345'),
    primary: BigInt(id),
    secondary: BigInt(id >> 2),
    hex: Buffer.of(id, ...new Uint8Array(34)).toString('hex'),
  }))
  const onRead = () => ({ processed: { action_traces: [{ return_value_hex_data: 'ff'.repeat(8) }] } })
  const node = await serveChain(rows, { abi, pageEnd: () => ({ size: 3, repeats: true }), onRead })
  const page = await pageWithClient(abi)
  const result = await page.evaluate(
    async (url) => {
      const client = globalThis.c.c_client({ url })
      const { value: scope } = await client.scopes('rows').next()
      const table = client.table('rows', scope)
      const ids = async (query) => (await table.all(query)).map((row) => row.id)
      const index = { position: 2, type: 'i64' }
      return [
        scope,
        await ids(),
        await ids({ index, reverse: true }),
        (await table.get(0)).key,
        await client.read('ask', {}),
      ]
    },
    [await deadUrl(), node.url],
  )

  const ids = rows.map((_row, id) => id)
  expect(result).toEqual([
    '12345',
    ids,
    ids.toReversed(),
    expect.stringMatching(/^PUB_K1_1{33}/),
    2n ** 64n - 1n,
  ])
})

test.skipIf(!chromiumPath)(
  'a browser sends no preflight, and repeats its POST where a redirect leads',
  async () => {
    const abi = abiOf({ structs: { row: { id: 'uint8' } }, tables: { rows: 'row' } })
    const node = await serveChain([{ table: 'rows', scope: nameValue('c'), primary: 7n, hex: '07' }], { abi })
    const verbs = []
    const moved = (status) =>
      serve(({ path, request, response }) => {
        verbs.push(request.method)
        response.writeHead(status, { location: node.url + path, 'access-control-allow-origin': '*' }).end()
      })
    const urls = [(await moved(301)).url, (await moved(308)).url]
    const page = await pageWithClient(abi)
    const rows = await page.evaluate(
      (urls) => Promise.all(urls.map((url) => globalThis.c.c_client({ url }).table('rows').all())),
      urls,
    )
    expect(rows).toEqual([[{ id: 7 }], [{ id: 7 }]])
    expect(new Set(verbs)).toEqual(new Set(['POST']))
  },
)
