import { resolve } from 'node:path'
import { toPosix } from '@abi2ts/workspace'

// Vite, Rollup and Rolldown parse any id that ends in `.json` as JSON, so an ABI's module gets another ending.
const SUFFIX = '.abi2ts'

export const MODULE_ID = /\.abi2ts$/

export function moduleIdOf(path: string): string {
  return toPosix(path) + SUFFIX
}

export function withoutSuffix(id: string): string {
  return id.replace(MODULE_ID, '')
}

export function pathOf(id: string): string {
  return resolve(withoutSuffix(id))
}
