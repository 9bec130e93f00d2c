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
  /** The result of `compute`, which must depend on `job` and `input` alone and survive a trip through JSON. */
  remember<T>(job: string, input: Uint8Array, compute: () => Promise<T>): Promise<T>
}

/** The machine, as the services see it. */
export interface Host {
  fs: FileSystem
  cwd: string
  env: Environment
  cache?: Cache | undefined
}

export function nodeHost(cwd: string = process.cwd()): Host {
  return { fs, cwd, env: process.env }
}
