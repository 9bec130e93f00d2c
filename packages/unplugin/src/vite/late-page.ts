import type { IncomingMessage } from 'node:http'
import type { Socket } from './overlay.ts'

/**
 * Reloads a page that was still loading when an ABI changed.
 *
 * A page fetches its modules before its WebSocket is open, so it misses a reload that Vite sends in between. It would
 * keep showing the old ABI, or an error that has been mended. Such a page is told to reload when it connects.
 *
 * Nothing links a request to a socket. If several pages load at once, only the first to connect is reloaded. A page
 * whose HTML came from another server is not noticed until it asks for Vite's client.
 */
export class LatePage {
  #state: 'none' | 'loading' | 'stale' = 'none'

  /**
   * Notes that a page has begun to load: it asks for its HTML, or for Vite's client if another server sent the HTML.
   */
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
