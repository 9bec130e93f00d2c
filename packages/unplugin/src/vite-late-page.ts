import type { Socket } from './vite-overlay.ts'

/**
 * A page fetches its modules before its socket is open, and misses a reload that Vite sends in between. It then keeps
 * the old ABI, or an error that is mended. So such a page is told to reload when it connects.
 *
 * Nothing links a request to a socket. Of several pages that load at once, only the first to connect is covered.
 */
export class LatePage {
  #state: 'none' | 'loading' | 'stale' = 'none'

  /** Every page begins by asking for Vite's client, whoever serves its HTML. */
  requested(url: string | undefined): void {
    if (this.#state === 'none' && url?.endsWith('/@vite/client')) this.#state = 'loading'
  }

  changed(): void {
    if (this.#state === 'loading') this.#state = 'stale'
  }

  connected(socket: Socket): void {
    if (this.#state === 'stale') socket.send(JSON.stringify({ type: 'full-reload' }))
    this.#state = 'none'
  }
}
