// Usage: node keeper.mjs <folder> <program> [arguments]
// Runs a program until this process's stdin closes, and then removes the folder. The system closes that pipe however
// the test run ends, so no node outlives a run that crashed or was killed.
import { spawn } from 'node:child_process'
import { rmSync } from 'node:fs'

const [folder, program, ...args] = process.argv.slice(2)
const child = spawn(program, args, { stdio: ['ignore', 'inherit', 'inherit'] })

// The node's data is thrown away, so it need not shut down in order.
const stop = () => child.kill('SIGKILL')
process.stdin.on('close', stop).resume()
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)

child.on('error', (error) => console.error(error.message))
child.on('close', () => {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  process.exit()
})
