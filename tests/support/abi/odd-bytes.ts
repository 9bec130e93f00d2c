// Random ABIs, and for each a value that is packed twice: as an honest packer would, and as a stranger might.

const SIZES = {
  bool: 1,
  uint8: 1,
  uint16: 2,
  int64: 8,
  name: 8,
  time_point: 8,
  symbol: 8,
  asset: 16,
  extended_asset: 24,
}
const LEAVES = [...Object.keys(SIZES), 'string', 'bytes', 'varuint32', 'varint32', 'public_key']
const SUFFIXES = ['', '', '', '[]', '[]', '?', '[2]', '[0]']
const FIELD_NAMES = ['a', 'b', 'c', '0', '1000', '4294967294', '__proto__', 'constructor']
const STRUCTS = ['s0', 's1', 's2', 's3', 's4']

/** The parts of an ABI, for `abiOf`. Its types hold each other freely, and some are empty. The root is `s0`. */
export function tangledParts(random) {
  const some = (min, max, make) => Array.from({ length: random.int(min, max) }, make)
  const named = () => random.pick([...STRUCTS, 'pick', 'other'])
  const type = () => (random.bool() ? named() : random.pick(LEAVES)) + random.pick(SUFFIXES)
  const field = () => [random.pick(FIELD_NAMES), type() + (random.int(0, 5) ? '' : '$')]
  return {
    structs: Object.fromEntries(
      STRUCTS.map((name, i) => [name, Object.fromEntries(some(i ? 0 : 2, 4, field))]),
    ),
    variants: { pick: some(1, 3, type) },
    aliases: { other: random.pick([...LEAVES, ...STRUCTS]) + random.pick(SUFFIXES) },
  }
}

function plainVaruint(value) {
  return value > 127 ? [(value & 127) | 128, ...plainVaruint(value >>> 7)] : [value]
}

/** Up to 40 bytes that a contract reads as `value`. The fifth byte may have bits that fall off the top. */
function oddVaruint(value, random) {
  const length = Math.max(plainVaruint(value).length, random.pick([2, 5, 5, 6, random.int(1, 40)]))
  return Array.from({ length }, (_, i) => {
    const bits = i < 5 ? (value >>> (7 * i)) & 127 : 0
    return bits | (i === 4 ? random.int(0, 7) << 4 : 0) | (i < length - 1 ? 128 : 0)
  })
}

/** Two spellings of one random `s0`, as hex. Gives `undefined` if the value does not end, as that of many an ABI cannot. */
export function twoSpellings({ structs, variants, aliases }, random) {
  const [plain, odd] = [[], []]
  let steps = 0
  const put = (bytes, oddBytes = bytes) => [plain.push(...bytes), odd.push(...oddBytes)]
  function varuint(value) {
    put(plainVaruint(value), oddVaruint(value, random))
    return value
  }

  function pack(type) {
    if (++steps > 200) return
    const [, inner, suffix] = /^(\w+)(.*?)\$?$/.exec(type)
    if (suffix === '?') {
      if (random.bool()) return put([0])
      put([1], [random.int(1, 255)])
      pack(inner)
    } else if (suffix) {
      for (let left = suffix === '[]' ? varuint(random.int(0, 2)) : +suffix[1]; left > 0; left--) pack(inner)
    } else if (structs[inner]) Object.values(structs[inner]).forEach(pack)
    else if (variants[inner]) pack(variants[inner][varuint(random.int(0, variants[inner].length - 1))])
    else if (aliases[inner]) pack(aliases[inner])
    else packLeaf(inner)
  }

  function packLeaf(type) {
    if (type === 'bool') return random.bool() ? put([0]) : put([1], [random.int(1, 255)])
    if (type in SIZES) return put(random.bytes(SIZES[type]))
    if (type.startsWith('var')) return varuint(random.int(0, 2 ** random.int(1, 32) - 1))
    if (type === 'public_key') {
      if (varuint(random.int(0, 2)) < 2) return put(random.bytes(33))
      put(random.bytes(34))
    }
    put(random.bytes(varuint(random.pick([0, 3, 130]))))
  }

  pack('s0')
  return steps > 200 ? undefined : [plain, odd].map((bytes) => Buffer.from(bytes).toString('hex'))
}
