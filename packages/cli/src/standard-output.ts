import { fstatSync, writeSync } from 'node:fs'
import { errorCode, reasonOf } from '@abi2ts/workspace'
import { Exit, type Output } from './io.ts'

/**
 * Writes as much as a file or a pipe takes at once, and returns the rest. Nothing is written to a terminal, which
 * needs Node's stream to get the encoding right.
 */
function writeDirectly(descriptor: number, bytes: Uint8Array): Uint8Array {
  try {
    return fstatSync(descriptor).isCharacterDevice() ? bytes : bytes.subarray(writeSync(descriptor, bytes))
  } catch {
    // The caller falls back to the stream, which waits if a pipe is full and reports any other fault.
    return bytes
  }
}

/**
 * Setting up `process.stdout` takes about 5% of a short run. So text is written straight to the file descriptor, and
 * the stream is set up only if that does not work.
 */
export function standardOutput(name: 'stdout' | 'stderr'): Output {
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
    write(text) {
      const rest = stream ? text : writeDirectly(name === 'stdout' ? 1 : 2, Buffer.from(text))
      if (rest.length > 0) open().write(rest)
    },
    get isTTY() {
      return open().isTTY === true
    },
  }
}
