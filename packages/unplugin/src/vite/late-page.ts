import type { IncomingMessage } from 'node:http'
import type { Socket } from './overlay.ts'

/**
 * A page fetches its modules before its socket is open, and misses a reload that Vite sends in between. It then keeps
 * the old ABI, or an error that is mended. So such a page is told to reload when it connects.
 *
 * Nothing links a request to a socket. Of several pages that load at once, only the first to connect is covered.
 */
export class LatePage {
  #state: 'none' | 'loading' | 'stale' = 'none'

  /** A page begins with its HTML. Where another server gives that, the request for Vite's client is the first sign. */
  requested({ url, headers }: Pick<IncomingMessage, 'url' | 'headers'>): void {
    const isStart = headers.accept?.includes('text/html') || url?.endsWith('/@vite/client')
    if (isStart && this.#state === 'none') this.#state = 'loading'
  }

  changed(): void {
    if (this.#state === 'loading') this.#state = 'stale'
  }

  connected(socket: Socket): void {
    if (this.#state === 'stale') socket.send(JSON.stringify({ type: 'full-reload' }))
    this.#state = 'none'
  }
}
