import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fixtureText } from '../project/paths.ts'

export const ABI = 'src/shop.abi.json'
export const shop = fixtureText('shop')
export const withAction = (name) => shop.replace('"order.place"', `"${name}"`)
export const broken = shop.replace('"types": [', '"types" [')
export const read = (dir, path) => (existsSync(join(dir, path)) ? readFileSync(join(dir, path), 'utf8') : '')
export const sidecar = (dir) => read(dir, 'src/shop.abi.d.json.ts')
