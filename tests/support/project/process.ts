import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { cleanEnv, SHORT_RUN } from './cli.ts'

/** Starts Node.js for the length of one test. `output()` is what it has printed so far. */
export function startNode(args, cwd) {
  const child = spawn(process.execPath, [...SHORT_RUN, ...args], {
    cwd,
    env: { ...cleanEnv(cwd), NO_COLOR: '1' },
  })
  const exited = once(child, 'exit')
  let text = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk))
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await exited
  })
  return { child, exited, output: () => text }
}
