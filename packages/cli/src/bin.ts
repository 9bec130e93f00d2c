#!/usr/bin/env node
import { cacheFolder, DiskCache, nodeHost } from '@abi2ts/workspace'
import { run } from './program.ts'
import { standardOutput } from './standard-output.ts'

/** Set by the build. */
declare const SOURCE_HASH: string

const host = nodeHost()
const folder = cacheFolder(host.env)

void run(process.argv.slice(2), {
  ...host,
  cache: folder === undefined ? undefined : new DiskCache(host.fs, folder, SOURCE_HASH),
  stdin: { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() },
  stdout: standardOutput('stdout'),
  stderr: standardOutput('stderr'),
}).then((exitCode) => {
  process.exitCode = exitCode
})
