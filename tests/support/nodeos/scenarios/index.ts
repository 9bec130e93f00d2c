// A scenario runs on a real chain or an emulated one, and resolves to its answers by title. `npm run test:node`
// compares a node's answers with the files in tests/node/recordings, and `npm test` compares those of abi2ts with them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../project/paths.ts'
import { abiAnswers } from './abis.ts'
import { failureAnswers } from './failures.ts'
import { hostAnswers } from './host-calls.ts'
import { queryAnswers } from './indexes.ts'
import { traceAnswers } from './traces.ts'
import { valueAnswers } from './values.ts'

export const SCENARIOS = {
  values: valueAnswers,
  abis: abiAnswers,
  queries: queryAnswers,
  failures: failureAnswers,
  'host-calls': hostAnswers,
  traces: traceAnswers,
}

export const recordingPath = (name) => join(root, 'tests/node/recordings', `${name}.jsonl`)

/** One line for each title and its answer. */
export const recordingText = (answers) =>
  Object.entries(answers)
    .map((entry) => `${JSON.stringify(entry)}\n`)
    .join('')

export function recorded(name) {
  const lines = readFileSync(recordingPath(name), 'utf8').trim().split('\n')
  return Object.fromEntries(lines.map((line) => JSON.parse(line)))
}

/** The titles whose answers differ, each with both. It reads better than a diff of hundreds of answers. */
export function differences(node, ours) {
  return Object.keys({ ...node, ...ours }).flatMap((title) => {
    const [wanted, got] = [node[title], ours[title]].map((answer) => JSON.stringify(answer))
    return wanted === got ? [] : [`${title}: the node has ${wanted}, abi2ts has ${got}`]
  })
}
