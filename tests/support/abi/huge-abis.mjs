// Runs one job on one huge ABI and prints the outcome. tests/core/memory.test.ts starts it with a small heap.

import { loadContract } from '../../../dist/dynamic.js'
import { diffAbi, generate, lintAbi, parseAbi } from '../../../dist/index.js'

const SIZE = 16_000_000
const version = 'eosio::abi/1.2'
const range = (length, make) => Array.from({ length }, (_, i) => make(i))
const varuint = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...varuint(n >>> 7)])

/** A packed ABI that has `head` after its version, and then a list of empty entries of `width` bytes each. */
function empties(head, width) {
  const count = Math.floor(SIZE / width)
  const start = Buffer.from([version.length, ...Buffer.from(version), ...head, ...varuint(count)])
  return Buffer.concat([start, Buffer.alloc(count * width + 9)])
}

function heirs(count, type) {
  const wide = { name: 'wide', fields: range(1000, (i) => ({ name: `f${i}`, type })) }
  return { version, structs: [wide, ...range(count, (i) => ({ name: `s${i}`, base: 'wide' }))] }
}

/** JSON with a fault, so that it is also located, and with a trailing comma, which `JSON.parse` refuses. */
const around = (text) => `{"x":${text},"version":"${version}","types":[{"new_type_name":"a","type":"b"}],}`

const ABIS = {
  'heirs with suffixes': () => heirs(100, `uint8${'?'.repeat(100)}`),
  'a million inherited fields': () => heirs(999, 'uint64'),
  'empty aliases': () => empties([], 2),
  'empty structs': () => empties([0], 3),
  'empty clauses': () => empties([0, 0, 0, 0], 2),
  'empty members': () => empties([0, 0, 0, 0, 0, 0, 0, 1, 0], 1),
  suffixes: () => ({ version, variants: [{ name: 'v', types: Array(150_000).fill(`a${'?'.repeat(100)}`) }] }),
  'inherited long names': () => {
    const abi = heirs(200, 'uint64')
    for (const field of abi.structs[0].fields) field.name += 'x'.repeat(2000)
    return abi
  },
  faults: () => ({
    version,
    tables: [{ name: 't', type: 'a' }],
    structs: [{ name: 'a', fields: Array(40_000).fill({ name: '__proto__', type: 'b' }) }],
  }),
  spaces: () => around(`${' '.repeat(SIZE)}0`),
  'line breaks': () => around(`${'\n'.repeat(SIZE)}0`),
  escapes: () => around(`"${'\\n'.repeat(SIZE / 2)}"`),
  'empty objects': () => around(`[${'{},'.repeat(SIZE / 3)}0]`),
}

const JOBS = {
  parse: parseAbi,
  load: (abi) => loadContract(abi, 'c'),
  lint: lintAbi,
  diff: (abi) => diffAbi(abi, abi),
  generate: (abi) => generate(abi, { account: 'c' }),
  'generate with every switch': (abi) =>
    generate(abi, { account: 'c', exact: true, client: true, schemas: true }),
}

const [job, abi] = process.argv.slice(2)
try {
  JOBS[job](ABIS[abi]())
  console.log('done')
} catch (error) {
  console.log(`${error.code}: ${error.message}`)
}
