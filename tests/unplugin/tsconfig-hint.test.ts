import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tsconfigHint } from '../../packages/workspace/src/imports/tsconfig.ts'
import { nodeHost } from '../../packages/workspace/src/io/host.ts'
import { scratchDir } from '../support/project/paths.ts'

test.each([
  [{}, undefined, '  "allowArbitraryExtensions": true'],
  [
    { incremental: true },
    undefined,
    'Then delete the .tsbuildinfo file, or TypeScript may keep reporting TS6263.',
  ],
  [
    { composite: true },
    undefined,
    'Then delete the .tsbuildinfo file, or TypeScript may keep reporting TS6263.',
  ],
  [{}, '.next/cache', 'Then delete .next/cache, or TypeScript may keep reporting TS6263.'],
  [{ incremental: true, allowArbitraryExtensions: true }, '.next/cache', undefined],
])('with %j and the cache %s, the hint ends in %s', async (compilerOptions, typeCache, end) => {
  const dir = scratchDir({ 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  const hint = await tsconfigHint(nodeHost(dir), join(dir, 'shop.abi.d.json.ts'), typeCache)
  expect(hint?.split('\n').at(-1)).toBe(end)
})
