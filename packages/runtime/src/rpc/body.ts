interface Body extends Partial<AsyncIterable<Uint8Array>> {
  getReader?(): { read(): Promise<IteratorResult<Uint8Array, unknown>> }
}

/** Reads a reply's text. Gives `undefined` as soon as it is larger than `limit`, and the caller must then abort the request. */
export async function readBody(
  response: { body?: unknown; text(): Promise<string> },
  limit: number,
): Promise<string | undefined> {
  // React Native has no streams, and jsdom has no `TextDecoder`. There, a reply is read whole and measured afterwards.
  const body = globalThis.TextDecoder && (response.body as Body | undefined)
  // Safari's streams are not iterable, and node-fetch's have no `getReader`, so both ways of reading are needed.
  const reader = body?.getReader?.()
  const iterator = reader ? { next: () => reader.read() } : body?.[Symbol.asyncIterator]?.()
  if (!iterator) {
    const text = await response.text()
    return text.length > limit ? undefined : text
  }

  const chunks: Uint8Array[] = []
  let size = 0
  for (let chunk = await iterator.next(); !chunk.done; chunk = await iterator.next()) {
    size += chunk.value.length
    if (size > limit) return undefined
    chunks.push(chunk.value)
  }
  // Decoding in one call is several times faster than decoding a stream.
  const bytes = new Uint8Array(size)
  for (const chunk of chunks.reverse()) {
    size -= chunk.length
    bytes.set(chunk, size)
  }
  return new TextDecoder().decode(bytes)
}
