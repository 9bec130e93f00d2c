import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { generateImport } from '../../packages/core/src/generate.ts'
import { BY_NAME, BY_NAME_EXACT } from '../support/abi/by-name.ts'
import { generate } from '../support/abi/modules.ts'
import { fixture, scratchDir } from '../support/project/paths.ts'
import { typeErrors } from '../support/project/tsc.ts'

const shop = fixture('shop')

test.concurrent.for(['5.0', '5.9', '7'])('N_build is typed on TypeScript %s', async (version, { expect }) => {
  const files = {}
  for (const exact of [false, true]) {
    const options = { account: 'shop', exact }
    files[`module-${exact}/shop.ts`] = generate(shop, options).code
    files[`sidecar-${exact}/shop.d.ts`] = generateImport(shop, options).dts
    for (const kind of ['module', 'sidecar'])
      files[`${kind}-${exact}/use.ts`] = BY_NAME + (exact ? BY_NAME_EXACT : '')
  }
  expect(await typeErrors(files, { version, declaration: true })).toEqual([])
})

test.each([false, true])('a page that does not call it holds nothing of it (exact: %s)', (exact) => {
  const bundleOf = (name) => {
    const { code } = generate(shop, { account: 'shop', exact })
    const dir = scratchDir({ 'shop.ts': code, 'main.ts': `export { ${name} } from './shop'` })
    const options = { bundle: true, format: 'esm', packages: 'external', write: false }
    return buildSync({ entryPoints: [join(dir, 'main.ts')], ...options }).outputFiles[0].text
  }
  expect(bundleOf('shop_build')).toContain('builderNamed')
  expect(bundleOf('shop')).not.toMatch(/builderNamed|shop_build/)
})
