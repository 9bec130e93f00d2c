import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { generate } from '#support/abi/modules.ts'
import { tangledParts, twoSpellings } from '#support/abi/odd-bytes.ts'
import { damage, seeded } from '#support/abi/random.ts'
import { runNode } from '#support/project/cli.ts'
import { root, scratchDir } from '#support/project/paths.ts'

const TOO_MANY = /^more than \d+ empty values or containers in \d+ bytes$/

function jobOf(parts, inputs) {
  const abi = abiOf({ ...parts, actions: { a: 's0' } })
  const { code } = generate(abi, { account: 'c', codecs: true })
  return { abi, code: transformSync(code, { loader: 'ts', format: 'cjs' }).code, inputs }
}

/** A full heap aborts the process, so the decoding runs in a process of its own. */
async function decodeInChild(jobs, megabytes) {
  const dir = scratchDir({ 'jobs.json': JSON.stringify(jobs) })
  const child = join(root, 'tests/support/abi/decode-child.mjs')
  const args = ['--opt', `--max-old-space-size=${megabytes}`, child, 'jobs.json']
  const { code, stdout, stderr } = await runNode(args, dir)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return JSON.parse(stdout)
}

const varuint = (n) =>
  n > 127 ? ((n & 127) | 128).toString(16) + varuint(n >>> 7) : n.toString(16).padStart(2, '0')
const items = (count, hex) => varuint(count) + hex.repeat(count)

/** An array of items that are `depth` structs deep, the innermost of which has `fields`. */
function nested(depth, fields) {
  const wrappers = Array.from({ length: depth - 1 }, (_, i) => [`s${i + 1}`, { inner: `s${i + 2}` }])
  return { structs: { s0: { list: 's1[]' }, ...Object.fromEntries(wrappers), [`s${depth}`]: fields } }
}

test.each([
  ['structs that only wrap empty structs', nested(8, {}), 'ffff03'],
  ['items that are nested 250 deep', nested(250, { n: 'uint8' }), items(60_000, '01')],
  ['half a megabyte of such items', nested(250, { n: 'uint8' }), items(500_000, '01')],
  ['arrays of one item', { structs: { s0: { list: `uint8${'[1]'.repeat(60)}[]` } } }, items(500_000, '01')],
  ['two million empty byte arrays', { structs: { s0: { list: 'bytes[]' } } }, items(2_000_000, '00')],
  ['a million structs with a numeric field name', nested(1, { 1000: 'uint8' }), items(1_000_000, '01')],
])('%s get our own error', { tags: ['bulk'] }, async (_, parts, hex) => {
  const [[{ generated, loaded }]] = await decodeInChild([jobOf(parts, [hex])], 256)
  for (const { action } of [generated, loaded]) expect(action.problem).toMatch(TOO_MANY)
})

test.each([
  ['100 kB of structs with a numeric field name', nested(1, { 1000: 'uint8' }), items(100_000, '01')],
  ['the same as an extension', nested(1, { 1000: 'uint8$' }), items(100_000, '01')],
  ['65,535 empty structs', nested(1, {}), 'ffff03'],
  ['items that are nested as deep as a node allows', nested(14, { n: 'uint8' }), items(20_000, '01')],
  ['a million structs of one byte', nested(1, { n: 'uint8' }), items(1_000_000, '01')],
])('%s are decoded', { tags: ['bulk'] }, async (_, parts, hex) => {
  const [[{ generated, loaded }]] = await decodeInChild([jobOf(parts, [hex])], 256)
  expect(generated.action).toHaveProperty('value')
  expect(loaded.action.value).toBe(generated.action.value)
})

test('random and oddly spelled bytes under random ABIs take bounded work and memory', {
  tags: ['bulk'],
}, async () => {
  const random = seeded(25)
  const hex = (bytes) => Buffer.from(bytes).toString('hex')
  const cases = Array.from({ length: 120 }, () => {
    const parts = tangledParts(random)
    const pairs = Array.from({ length: 6 }, () => twoSpellings(parts, random)).filter(Boolean)
    const damaged = pairs.flat().map((text) => hex(damage(Buffer.from(text, 'hex'), random)))
    const noise = [
      hex(random.bytes(random.int(0, 300))),
      'ffff03'.repeat(4),
      '01'.repeat(2000),
      '80'.repeat(500),
    ]
    return { pairs, job: jobOf({ ...parts, tables: { t: 's0' } }, [...pairs.flat(), ...damaged, ...noise]) }
  })
  const outcomes = await decodeInChild(
    cases.map(({ job }) => job),
    96,
  )

  const seen = { pairs: 0, refused: 0, tooMany: 0 }
  for (const [i, { pairs, job }] of cases.entries()) {
    for (const [k, { generated, loaded }] of outcomes[i].entries()) {
      const label = `ABI ${i}, input ${k}`
      for (const kind of ['action', 'row']) {
        // One step for each container that the limit allows, one for each byte, and one for each empty text.
        const maxSteps = 65_538 + 18 * (job.inputs[k].length / 2)
        expect(Math.max(generated[kind].steps, loaded[kind].steps), label).toBeLessThanOrEqual(maxSteps)
        expect(loaded[kind].value, label).toBe(generated[kind].value)
      }
      if (generated.action.problem) seen.refused++
      if (TOO_MANY.test(generated.action.problem)) seen.tooMany++
    }
    for (let k = 0; k < pairs.length; k++) {
      const [plain, odd] = [outcomes[i][2 * k].generated, outcomes[i][2 * k + 1].generated]
      const label = `ABI ${i}, pair ${k}`
      expect(plain.action, label).toHaveProperty('value')
      expect([odd.action.value, plain.row.value], label).toEqual([plain.action.value, plain.action.value])
      seen.pairs++
    }
  }
  expect(seen.pairs).toBeGreaterThan(300)
  expect(seen.refused).toBeGreaterThan(300)
  expect(seen.tooMany).toBeGreaterThan(0)
})
