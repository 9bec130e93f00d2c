// This file imports nothing, so that a browser can run it too.

const TURN_MS = 40

/** Gives the time of one call in microseconds. The results are kept, so that no work can be optimised away. */
export function timeCalls<T>(inputs: readonly T[], call: (input: T) => unknown): number {
  const results = new Array(inputs.length)
  const start = performance.now()
  let calls = 0
  for (; performance.now() - start < TURN_MS; calls += inputs.length) {
    for (let i = 0; i < inputs.length; i++) results[i] = call(inputs[i]!)
  }
  return ((performance.now() - start) * 1000) / calls
}
