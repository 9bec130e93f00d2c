import { join } from 'node:path'
import { expect, test } from 'vitest'
import { installedProject } from '../support/project/installed.ts'
import { writeFiles } from '../support/project/paths.ts'
import { startNode } from '../support/project/process.ts'
import { read } from '../support/unplugin/edited-abi.ts'
import {
  linkTill,
  TILL_CONFIG,
  TILL_PACKAGE,
  TILL_SIDECAR,
  tillConfig,
  USE_TILL,
} from '../support/unplugin/monorepo.ts'

test("Vite's dev server follows the config of a workspace package outside its root", async () => {
  const dir = linkTill(
    installedProject({
      ...TILL_PACKAGE,
      'web/main.js': USE_TILL,
      'web/dev.mjs': `
        import abi2ts from 'abi2ts/vite'
        import { createServer } from 'vite'
        const server = await createServer({ plugins: [abi2ts()], server: { middlewareMode: true, ws: false } })
        while (true) {
          console.log(await server.ssrLoadModule('/main.js').then(({ result }) => result, (error) => error.message))
          await new Promise((done) => setTimeout(done, 200))
        }`,
    }),
  )
  const { output } = startNode(['dev.mjs'], join(dir, 'web'))
  // Vite adds a file to its watcher without waiting, so each edit is repeated until it is seen.
  const edit = (config) =>
    expect.poll(() => writeFiles(dir, { [TILL_CONFIG]: config }) && output(), { interval: 500 })
  await expect.poll(output).toContain('till.live checked')
  await edit('export default { exat: true }').toContain('unknown key "exat"')
  await edit(tillConfig('till.moved')).toContain('till.moved checked')
  expect(read(dir, TILL_SIDECAR)).toContain('"till.moved"')
})
