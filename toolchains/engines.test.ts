import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { subset } from 'semver'
import { expect, test } from 'vitest'
import { root } from '../tests/support/project/paths.ts'
import { packed } from './support/paths.ts'
import { manifestOf } from './support/project.ts'

function locate(name, from) {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name)
  return realpathSync(folders.map((folder) => join(folder, name)).find(existsSync))
}

test('every Node.js that the package admits is admitted by all that it installs', () => {
  const { engines, dependencies } = manifestOf(packed)
  const installed = new Set(Object.keys(dependencies).map((name) => locate(name, root)))
  for (const folder of installed) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) installed.add(locate(name, folder))
  }
  const stricter = [...installed]
    .map(manifestOf)
    .filter((manifest) => !subset(engines.node, manifest.engines?.node ?? '*'))
    .map((manifest) => `${manifest.name}: ${manifest.engines.node}`)
  expect(stricter).toEqual([])
  expect(installed.size).toBeGreaterThan(Object.keys(dependencies).length)
})
