import { expect, test, vi } from 'vitest'
import { createViteHooks } from './hooks.ts'

vi.mock('node:path', async (original) => (await original()).win32)

test.each([
  ['C:/app/src/shop.abi', true],
  ['c:/APP/shop.abi', true],
  ['C:/app/..cache/shop.abi', true],
  ['C:/app-2/shop.abi', false],
  ['C:/shop.abi', false],
  ['D:/app/shop.abi', false],
  ['//server/share/app/shop.abi', false],
])("on Windows, a browser's request for %s is served: %s", async (file, isServed) => {
  const yes = () => true
  const importer = {
    root: 'C:/app',
    refresh: yes,
    handles: yes,
    claim: yes,
    configsOf: () => [],
    hint: yes,
    load: () => 'module',
  }
  const { resolveId, load } = createViteHooks(importer)
  const context = { resolve: (id) => ({ id }), addWatchFile: yes }
  const ask = async (from) => {
    await resolveId.handler.call(context, file, from, {})
    return load.handler.call(context, `${file}.abi2ts`)
  }
  expect(await ask('C:/app/index.html')).toBe(isServed ? 'module' : undefined)
  expect(await ask('C:/app/src/main.js')).toBe('module')
})
