// Decodes the jobs of a JSON file with the built package, in a process of its own so that a test can limit the heap.
// A job is `{ abi, code, inputs }`: an ABI with the action `a` and perhaps a table `t`, its generated module as CommonJS,
// and hex. The output has one entry for each input of each job.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { loadContract } from '../../../dist/dynamic.js'
import * as runtime from '../../../dist/runtime.js'
import { toJson } from '../../../dist/values.js'

// Work is counted in steps of the reader, which unlike time is the same on every machine.
let steps = 0
const reader = runtime.createCodec('reader', runtime.writeUnknown, Object.getPrototypeOf).decode('')
for (const name of ['take', 'enter']) {
  const method = reader[name]
  reader[name] = function (first, second) {
    steps++
    return method.call(this, first, second)
  }
}

/** A hash of the value, or the message of our own error. Any other error ends the process. */
function outcome(codec, hex) {
  steps = 0
  try {
    const text = JSON.stringify(toJson(codec.decode(hex)))
    return { steps, value: createHash('sha1').update(text).digest('hex') }
  } catch (error) {
    if (!(error instanceof runtime.CodecError)) throw error
    return { steps, problem: error.problem }
  }
}

function outcomesOf({ abi, code, inputs }) {
  const module = { exports: {} }
  new Function('module', 'require', code)(module, () => runtime)
  const both = ({ actions, tables }, hex) => ({
    action: outcome(actions.a, hex),
    row: tables.t && outcome(tables.t, hex),
  })
  const { codecs } = loadContract(abi, 'c')
  return inputs.map((hex) => ({ generated: both(module.exports.c_codecs, hex), loaded: both(codecs, hex) }))
}

console.log(JSON.stringify(JSON.parse(readFileSync(process.argv[2], 'utf8')).map(outcomesOf)))
