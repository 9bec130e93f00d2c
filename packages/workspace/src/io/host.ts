import fs from 'node:fs'
import type { Environment } from './environment.ts'

/** The part of `node:fs` that abi2ts uses, so that tests can pass memfs. */
export type FileSystem = Pick<
  typeof fs,
  | 'chmodSync'
  | 'closeSync'
  | 'fstatSync'
  | 'lstatSync'
  | 'mkdirSync'
  | 'openSync'
  | 'readdirSync'
  | 'readFileSync'
  | 'readlinkSync'
  | 'readSync'
  | 'realpathSync'
  | 'renameSync'
  | 'rmSync'
  | 'statSync'
  | 'writeFileSync'
>

export interface Cache {
  /**
   * Returns the result of `compute`, which may be a stored one. The result must depend on nothing but `job` and
   * `input`, and must be plain JSON data.
   */
  remember<T>(job: string, input: Uint8Array, compute: () => Promise<T>): Promise<T>
}

/** The file system, working folder and environment that this package works in. Tests pass a host of their own. */
export interface Host {
  fs: FileSystem
  cwd: string
  env: Environment
  cache?: Cache | undefined
}

export function nodeHost(cwd: string = process.cwd()): Host {
  return { fs, cwd, env: process.env }
}
