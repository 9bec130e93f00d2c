import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fixtureText } from '../project/paths.ts'

export const TILL_ABI = 'packages/till/till.abi.json'
export const TILL_SIDECAR = 'packages/till/till.abi.d.json.ts'
export const TILL_CONFIG = 'packages/till/abi2ts.config.ts'

export const tillConfig = (account) =>
  `export default { exact: true, contracts: [{ file: 'till.abi.json', account: '${account}', name: 'till' }] }`

/** A workspace package whose own config gives its ABI an account and turns `exact` on. */
export const TILL_PACKAGE = {
  'packages/till/package.json': '{"name":"till","type":"module"}',
  [TILL_ABI]: fixtureText('shop'),
  [TILL_CONFIG]: tillConfig('till.live'),
}

/** Source code whose `result` is the account of the package's actions, and whether a bad value is refused. */
export const USE_TILL = `
  import { till } from 'till/till.abi.json'
  function check() {
    try {
      return till.price([], JSON.parse('{"id":-1}')) && 'unchecked'
    } catch {
      return 'checked'
    }
  }
  export const result = till.price([], { id: 1 }).account + ' ' + check()`

/** Links the package into the workspace's `node_modules`, as a package manager does. */
export function linkTill(dir) {
  mkdirSync(join(dir, 'node_modules'), { recursive: true })
  symlinkSync(join(dir, 'packages/till'), join(dir, 'node_modules/till'), 'junction')
  return dir
}
