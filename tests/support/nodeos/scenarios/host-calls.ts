// Host functions that abi2ts/vert brings itself, on seeded arguments.
import { seeded } from '../../abi/random.ts'
import { by } from '../../vert/assemble.ts'
import { hex, probeOf, room } from '../../vert/probe.ts'
import { orCode } from '../api.ts'
import { le } from '../packing.ts'

/** The two halves of a long double or a 128-bit integer: ordinary, huge, tiny, infinite or NaN. */
function halves(random) {
  const exponent = random.pick([0, 0x7fff, ...[5, 40, 70, 135].map((most) => 0x3fff + random.int(-2, most))])
  const fraction = random.int(0, 3) ? BigInt(`0x${random.text('08f3', 28)}`) : 0n
  const bits = (BigInt(random.int(0, 1)) << 127n) | (BigInt(exponent) << 112n) | fraction
  return [BigInt.asIntN(64, bits), BigInt.asIntN(64, bits >> 64n)]
}

const double = (random) => random.int(-1e6, 1e6) * random.pick([1, 1 / 7, 1e-30, 1e25])
const text = (random) => [Buffer.from(random.bytes(random.int(0, 80)))]

/** The arguments, by the names of the functions that take them. */
const ARGUMENTS = {
  '__addtf3 __subtf3 __multf3 __divtf3 __multi3 __divti3 __udivti3 __modti3 __umodti3': (r) => [
    room(16),
    ...halves(r),
    ...halves(r),
  ],
  '__cmptf2 __eqtf2 __netf2 __getf2 __gttf2 __letf2 __lttf2 __unordtf2': (r) => [...halves(r), ...halves(r)],
  '__trunctfdf2 __trunctfsf2 __fixtfsi __fixtfdi __fixunstfsi __fixunstfdi __floattidf __floatuntidf': halves,
  '__negtf2 __fixtfti __fixunstfti': (r) => [room(16), ...halves(r)],
  '__ashlti3 __ashrti3 __lshlti3 __lshrti3': (r) => [room(16), ...halves(r), r.int(0, 127)],
  '__extenddftf2 __extendsftf2 __fixdfti __fixunsdfti __fixsfti __fixunssfti': (r) => [room(16), double(r)],
  '__floatsitf __floatunsitf': (r) => [room(16), r.int(-1e9, 1e9)],
  '__floatditf __floatunditf': (r) => [room(16), halves(r)[0]],
  'printsf printdf': (r) => [double(r)],
  'printi printui printn': (r) => [halves(r)[0]],
  'printqf printi128 printui128': (r) => [
    hex(
      halves(r)
        .map((half) => le(half, 8))
        .join(''),
    ),
  ],
  'sha1 ripemd160': (r) => [text(r), room(20)],
  sha3: (r) => [text(r), [room(32)], r.int(0, 1)],
  mod_exp: (r) => [...[9, 3, 12].map((most) => [Buffer.from(r.bytes(r.int(3, most)))]), [room(12)]],
}

/**
 * Calls each function `rounds` times. A call's answer is what it printed, or else its result followed by what it wrote
 * to its last buffer.
 */
export async function hostAnswers(chain, rounds = 1, seed = 0) {
  const random = seeded(seed)
  const account = 'probe'
  const answers = {}
  for (const [names, draw] of Object.entries(ARGUMENTS)) {
    for (const name of names.split(' ').flatMap((one) => Array(rounds).fill(one))) {
      const args = draw(random)
      const { read, ...contract } = probeOf(name, ...args)
      await chain.deploy(account, contract)
      const sent = chain.transact([{ account, name: 'run', authorization: by(account), data: '' }])
      const spelled = args.flat().map((arg) => (Buffer.isBuffer(arg) ? `<${arg.length}>` : arg))
      answers[`${name} ${spelled.join(' ')}`] = await orCode(
        sent
          .then(read)
          .then(
            ({ result, after, printed }) =>
              printed || String(result ?? '') + (after.at(-1)?.toString('hex') ?? ''),
          ),
      )
    }
  }
  return answers
}
