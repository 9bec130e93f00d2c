// This is `npm run bench [-- <group>...]`. It prints a Markdown table, and exits with 1 if a target is missed.
import { rmSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { benchBrowser } from './browser.ts'
import { benchClient } from './client.ts'
import { benchCodecs } from './codecs.ts'
import { benchDynamic } from './dynamic.ts'
import { benchEvents } from './events.ts'
import { benchExact } from './exact.ts'
import { benchCli, benchPlugin, benchProject, benchTsc } from './generator.ts'
import { benchHex } from './hex.ts'
import { corpus } from './inputs.ts'
import { type Row, scratchRoot } from './measure.ts'
import { benchSizes } from './sizes.ts'
import { benchStateHistory } from './state-history.ts'
import { benchVert } from './vert.ts'

const GROUPS: Record<string, () => Promise<Row[]>> = {
  codecs: benchCodecs,
  hex: benchHex,
  dynamic: benchDynamic,
  browser: benchBrowser,
  client: benchClient,
  events: benchEvents,
  'state-history': benchStateHistory,
  vert: benchVert,
  cli: benchCli,
  project: benchProject,
  plugin: benchPlugin,
  tsc: benchTsc,
  exact: benchExact,
  sizes: benchSizes,
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS)
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name))
if (unknown) throw new Error(`no benchmark "${unknown}". There are ${Object.keys(GROUPS).join(', ')}.`)

const inputs = corpus ? 'the corpus' : 'small fixtures, as ABI_CORPUS is not set'
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, Node.js ${process.version}. Inputs: ${inputs}.\n`,
)
console.log('| What | abi2ts | Beside | Ratio | Target |\n|---|---|---|---|---|')
try {
  for (const name of chosen) {
    for (const { what, ours, peer, result, target, isMet } of await GROUPS[name]!()) {
      console.log(`| ${what} | ${ours} | ${peer} | ${result} | ${target}${isMet ? '' : ', missed'} |`)
      if (!isMet) process.exitCode = 1
    }
  }
} finally {
  rmSync(scratchRoot, { recursive: true, force: true })
}
