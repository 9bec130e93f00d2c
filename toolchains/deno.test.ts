import { expect, test } from 'vitest'
import { setUp, TOKEN_ABI } from './support/docs.ts'
import { installedProject } from './support/project.ts'
import { CHECK, CHECKED, mainFor, SHOP_ABI, serveShop } from './support/shop.ts'

const MANIFEST = { 'package.json': '{"devDependencies":{"abi2ts":"*"}}' }

test("Deno runs the guide's example", async () => {
  const { files, commands, outputs } = setUp('Deno')
  const project = await installedProject(['deno'], { ...MANIFEST, ...files, 'token.abi.json': TOKEN_ABI })
  expect((await project.run(commands.join(' && '))).stdout.trim()).toBe(outputs[0])
})

test('Deno generates, checks and runs a module with a client', async () => {
  const { url } = await serveShop()
  const project = await installedProject(['deno'], {
    ...SHOP_ABI,
    ...MANIFEST,
    'check.ts': CHECK['check.ts'].replace("'./shop'", "'./shop.ts'"),
    'main.ts': mainFor(url, './check.ts'),
  })
  const generate = 'deno run -A npm:abi2ts -f shop.abi.json --client > shop.ts'
  const { stdout } = await project.run(`${generate} && deno run --check --allow-net main.ts`)
  expect(JSON.parse(stdout)).toEqual(CHECKED)
})
