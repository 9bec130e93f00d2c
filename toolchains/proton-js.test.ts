import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { nameValue, serveChain } from '../tests/support/node/chain.ts'
import { nodeError } from '../tests/support/node/server.ts'
import { root } from '../tests/support/project/paths.ts'
import { TOKEN_ABI } from './support/docs.ts'
import { installedProject, toolPath } from './support/project.ts'

// `JsonRpc` calls the method that posts a request `post` in version 22, and `fetch` in version 29.
test.each([
  [22, 'post', () => toolPath('proton-js-22')],
  [29, 'fetch', () => realpathSync(join(root, 'tests/node_modules/@proton/js'))],
])(
  'a client works over the JsonRpc of @proton/js %i, through its method %s',
  async (_version, method, source) => {
    const balance = { code: 'token', table: 'accounts', scope: nameValue('alice'), primary: 0x525058n }
    const { url } = await serveChain([{ ...balance, hex: '10270000000000000458505200000000' }], {
      onRead: () => nodeError(500, 3050003, 'assertion failure with message: no balance'),
    })
    const project = await installedProject(['typescript', '@types/node'], {
      'token.abi.json': TOKEN_ABI,
      'tsconfig.json':
        '{"compilerOptions":{"strict":true,"skipLibCheck":true,"module":"node16","types":["node"]}}',
      'main.ts': `
      import { JsonRpc } from '@proton/js'
      import { contractError } from 'abi2ts/runtime'
      import { token_client } from './token'

      const jsonRpc = new JsonRpc(['${url}'])
      const client = token_client({ rpc: (method, params) => jsonRpc.${method}(\`/v1/chain/\${method}\`, params) })
      const refusal = client.read('balance', { owner: 'bob', symbol: '4,XPR' }).catch(contractError)
      Promise.all([client.table('accounts', 'alice').all(), refusal]).then((all) => console.log(JSON.stringify(all)))`,
    })
    project.addTool('@proton/js', source())
    const { stdout } = await project.run(
      'abi2ts -f token.abi.json --client -o token.ts && tsc && node main.js',
    )
    // The library prints its errors first.
    expect(JSON.parse(stdout.trim().split('\n').at(-1))).toEqual([
      [{ balance: '1.0000 XPR' }],
      { message: 'no balance' },
    ])
  },
)
