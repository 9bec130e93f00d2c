/** Random numbers from a seed, so that a failed test fails the same way when it is run again. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1
  const next = () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  const int = (min, max) => min + Math.floor(next() * (max - min + 1))
  return {
    int,
    bool: () => next() < 0.5,
    pick: (items) => items[int(0, items.length - 1)],
    bytes: (length) => Uint8Array.from({ length }, () => int(0, 255)),
    text: (alphabet, length) => Array.from({ length }, () => alphabet[int(0, alphabet.length - 1)]).join(''),
  }
}

/** The bytes with one to three random cuts, changes or insertions. */
export function damage(bytes, random) {
  let result = [...bytes]
  for (let edits = random.int(1, 3); edits > 0; edits--) {
    const at = random.int(0, result.length)
    const kind = random.int(0, 5)
    if (kind === 0) result = result.slice(0, at)
    else if (kind === 1) result.splice(at, random.int(1, 12))
    else if (kind === 2) result.splice(at, 0, ...random.bytes(random.int(1, 4)))
    else result.splice(at, 1, random.pick([0, 0x22, 0x5b, 0x7b, 0x80, 0xff, random.int(0, 255)]))
  }
  return Uint8Array.from(result)
}
