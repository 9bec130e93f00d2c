import { expect, test } from 'vitest'
import { setUp } from './support/docs.ts'
import { installedProject } from './support/project.ts'
import { CHECK, CHECKED, mainFor, SHOP_ABI, serveShop } from './support/shop.ts'

test('Deno generates, checks and runs a module with a client', async () => {
  const { url } = await serveShop()
  const project = await installedProject(['deno'], {
    ...SHOP_ABI,
    'package.json': '{"devDependencies":{"abi2ts":"*"}}',
    'check.ts': CHECK['check.ts'].replace("'./shop'", "'./shop.ts'"),
    'main.ts': mainFor(url, './check.ts'),
  })
  const { stdout } = await project.run(setUp('Deno').commands.join(' && '))
  expect(JSON.parse(stdout)).toEqual(CHECKED)
})
