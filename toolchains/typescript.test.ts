import { expect, test } from 'vitest'
import { fixtureText } from '../tests/support/project/paths.ts'
import { mergeTsconfig, setUp, TOKEN_ABI } from './support/docs.ts'
import { installedProject } from './support/project.ts'

test('a barrel file compiles and runs below ES2020, with every builtin type', async () => {
  const base = { compilerOptions: { strict: true, module: 'node16', types: [], outDir: 'out' } }
  const project = await installedProject(['typescript'], {
    ...setUp('Export several contracts from one file').files,
    'tsconfig.json': mergeTsconfig(base, setUp('Compile for a target below ES2020').files['tsconfig.json']),
    'token.abi': TOKEN_ABI,
    'xtokens.abi': TOKEN_ABI,
    'shop.abi': fixtureText('shop'),
    'builtins.abi': fixtureText('builtins'),
    'main.ts': `
      import { token, xtokens } from './contracts'
      const row: xtokens.Tables<'accounts'> = { balance: '1.0000 XPR' }
      const ids = [BigInt(7), 7, '7', BigInt('18446744073709551615')]
      console.log(row.balance, ...ids.map((id) => token.token_pack(token.token.unlock([], { id })).data))`,
  })
  await project.run(
    'for name in token xtokens shop builtins; do abi2ts -f $name.abi --client -o $name.ts || exit; done',
  )
  const { stdout } = await project.run('tsc && node out/main.js')
  expect(stdout).toBe(`1.0000 XPR ${'0700000000000000 '.repeat(3)}ffffffffffffffff\n`)
})
