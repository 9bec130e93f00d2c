#!/usr/bin/env node
import { cacheFolder, DiskCache, errorCode, nodeHost, reasonOf } from '@abi2ts/workspace'
import { Exit, type Output } from './io.ts'
import { run } from './program.ts'

/** Set by the build. */
declare const SOURCE_HASH: string

/** Node.js sets up a standard stream on first use, so each is reached only when there is text for it. */
function output(name: 'stdout' | 'stderr'): Output {
  let stream: NodeJS.WriteStream | undefined
  const open = (): NodeJS.WriteStream => {
    stream ??= process[name].on('error', (error) => {
      // A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
      if (errorCode(error) === 'EPIPE' || name === 'stderr') return
      process.stderr.write(`error: cannot write the output: ${reasonOf(error)}.\n`)
      process.exit(Exit.failed)
    })
    return stream
  }
  return {
    write: (text) => void open().write(text),
    get isTTY() {
      return open().isTTY === true
    },
  }
}

const host = nodeHost()
const folder = cacheFolder(host.env)

void run(process.argv.slice(2), {
  ...host,
  cache: folder === undefined ? undefined : new DiskCache(host.fs, folder, SOURCE_HASH),
  stdin: { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() },
  stdout: output('stdout'),
  stderr: output('stderr'),
}).then((exitCode) => {
  process.exitCode = exitCode
})
