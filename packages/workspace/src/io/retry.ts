import { errorCode } from './errors.ts'

/** The pauses between tries, in milliseconds. They add up to 2.55 seconds. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280]

const HELD_CODES = ['EPERM', 'EACCES', 'EBUSY']

/**
 * Runs an operation that replaces or removes a file. Windows refuses to do either while another program has the file
 * open, and editors and virus scanners open each new file for a moment. So on Windows a refusal is tried again.
 */
export function retryWhileHeld(operation: () => void): void {
  for (const pause of process.platform === 'win32' ? PAUSES : []) {
    try {
      operation()
      return
    } catch (error) {
      if (!HELD_CODES.includes(errorCode(error) ?? '')) throw error
      // This is the only way for synchronous code to sleep.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  operation()
}
