import { expect, test } from 'vitest'
import { fixtureText } from '../tests/support/project/paths.ts'
import { mergeTsconfig, setUp } from './support/docs.ts'
import { installedProject } from './support/project.ts'

test('a barrel file compiles and runs below ES2020, with every builtin type', async () => {
  const base = { compilerOptions: { strict: true, module: 'node16', types: [], outDir: 'out' } }
  const project = await installedProject(['typescript'], {
    ...setUp('Barrel files').files,
    'tsconfig.json': mergeTsconfig(base, setUp('Targets below ES2020').files['tsconfig.json']),
    'shop.abi': fixtureText('shop'),
    'token.abi': fixtureText('eosio.token'),
    'builtins.abi': fixtureText('builtins'),
    'main.ts': `
      import { shop, token } from './contracts'
      const row: token.Tables<'accounts'> = { balance: '1.0000 XPR' }
      const ids = [BigInt(7), 7, '7', BigInt('18446744073709551615')]
      console.log(row.balance, ...ids.map((id) => shop.shop_pack(shop.shop.price([], { id })).data))`,
  })
  await project.run(
    'for name in shop token builtins; do abi2ts -f $name.abi --client -o $name.ts || exit; done',
  )
  const { stdout } = await project.run('tsc && node out/main.js')
  expect(stdout).toBe(`1.0000 XPR ${'0700000000000000 '.repeat(3)}ffffffffffffffff\n`)
})
