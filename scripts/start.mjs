// `npm start`: sets up, then runs the built CLI on the given arguments, or on an example.
import './setup.mjs'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from './build/source-hash.mjs'

const given = process.argv.slice(2)
const args = given.length > 0 ? given : ['--file', join(root, 'fixtures/eosio.token.abi.json')]
const { status } = spawnSync(process.execPath, [join(root, 'dist/cli/abi2ts.cjs'), ...args], {
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
})
process.exitCode = status ?? 2
