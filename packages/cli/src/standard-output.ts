import { fstatSync, writeSync } from 'node:fs'
import { errorCode, reasonOf } from '@abi2ts/workspace'
import { Exit, type Output } from './io.ts'

/** Writes what a file or a pipe takes at once, and returns the rest. A terminal needs the stream, for its encoding. */
function writeDirectly(descriptor: number, bytes: Uint8Array): Uint8Array {
  try {
    return fstatSync(descriptor).isCharacterDevice() ? bytes : bytes.subarray(writeSync(descriptor, bytes))
  } catch {
    // The stream waits for a full pipe, and meets any lasting fault again.
    return bytes
  }
}

/** Node.js takes a twentieth of a run to set up a standard stream, so that is put off until nothing else will do. */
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
