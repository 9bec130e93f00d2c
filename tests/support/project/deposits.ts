import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { installExample } from './example.ts'

/** Installs and builds `examples/deposits` as its README says. */
export async function installDeposits() {
  const example = await installExample('deposits')
  await example.run('npm run build')
  const require = createRequire(join(example.dir, 'package.json'))
  const [, ...args] = require('./package.json').scripts.start.split(' ')

  /** Runs the command of `npm start` with no shell around it, so that `kill` reaches the program itself. */
  function start(env) {
    const child = spawn(process.execPath, args, { cwd: example.dir, env: { ...process.env, ...env } })
    const closed = once(child, 'close')
    let text = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk))
    async function kill() {
      child.kill('SIGKILL')
      await closed
    }
    onTestFinished(kill)
    return { child, closed, kill, output: () => text }
  }

  /** Reads every table of a database at one moment, or gives `undefined` if the program has not made them yet. */
  function read(database) {
    const db = new (require('libsql'))(join(example.dir, database))
    try {
      db.exec('PRAGMA busy_timeout = 10000; BEGIN')
      const all = (query) => db.prepare(query).safeIntegers().all()
      if (all("SELECT name FROM sqlite_schema WHERE name = 'set_aside'").length === 0) return undefined
      return {
        position: Number(all('SELECT number FROM position')[0]?.number ?? 0),
        deposits: all('SELECT * FROM deposits ORDER BY sequence'),
        balances: new Map(all('SELECT * FROM balances').map(({ memo, units }) => [memo, units])),
        setAside: all('SELECT * FROM set_aside'),
      }
    } finally {
      if (db.inTransaction) db.exec('COMMIT')
      db.close()
    }
  }

  return { ...example, start, read }
}
