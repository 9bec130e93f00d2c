import type { Cache } from '@abi2ts/workspace'

/** Keeps each job's latest result. One edit asks for it several times: for the sidecar, the client and SSR. */
export function createMemoryCache(): Cache {
  const latest = new Map<string, { input: Uint8Array; result: Promise<unknown> }>()
  return {
    remember<T>(job: string, input: Uint8Array, compute: () => Promise<T>): Promise<T> {
      const entry = latest.get(job)
      if (entry && Buffer.compare(entry.input, input) === 0) return entry.result as Promise<T>
      const result = compute()
      latest.set(job, { input, result })
      return result
    },
  }
}
