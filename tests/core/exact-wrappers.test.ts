import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'vitest'
import { generate } from '../support/abi/modules.ts'
import { WRAPPERS } from '../support/abi/wrappers.ts'
import { fixture, root } from '../support/project/paths.ts'
import { typeErrors } from '../support/project/tsc.ts'

const moduleOf = (name, options) => generate(fixture(name), { account: name, ...options }).code

const TOKENS = {
  plain: moduleOf('eosio.token'),
  exact: moduleOf('eosio.token', { exact: true }),
  released: readFileSync(join(root, 'tests/released/1.1.0/token.ts'), 'utf8'),
}

const STILL_CHECKED = `
// @ts-expect-error
transfer(auth, { ...data, to: 'BOB' })
// @ts-expect-error
memoized(token.transfer)(auth, { ...data, to: 'BOB' })
`

const DEEP = `
import { recursive, type recursive_Builders } from './recursive'
import { shop, type shop_Builders } from './shop'
export const trees: recursive_Builders = { ...recursive, plant: (auth, data) => recursive.plant(auth, data) }
export const orders: shop_Builders = {
  ...shop,
  order_place: (auth, data) => shop.order_place(auth, { ...data, lines: data.lines.filter((line) => line.count > 0) }),
}
`

test.concurrent.for(['5.0', '5.9', '7'])('wrappers compile on TypeScript %s', async (version, { expect }) => {
  const files = {
    'shop.ts': moduleOf('shop', { exact: true }),
    'recursive.ts': moduleOf('recursive', { exact: true }),
    'deep.ts': DEEP,
  }
  for (const [kind, code] of Object.entries(TOKENS)) {
    files[`${kind}/token.ts`] = code
    files[`${kind}/use.ts`] = WRAPPERS + (kind === 'plain' ? '' : STILL_CHECKED)
  }
  expect(await typeErrors(files, { version, declaration: true })).toEqual([])
})
