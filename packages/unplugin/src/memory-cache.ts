import type { Cache } from '@abi2ts/workspace'

/**
 * Keeps the latest result of each job. After one edit, Vite asks for the same module for the sidecar, for the browser
 * and for server rendering.
 */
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
