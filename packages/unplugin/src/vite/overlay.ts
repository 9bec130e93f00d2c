export interface Socket {
  send(message: string): void
}

interface HookContext {
  environment?: { name: string }
}

interface Hook {
  handler(id: string, ...rest: never[]): unknown
}

/**
 * Vite sends an error once, to the sockets that it has. Just after a reload that may be the old page's alone,
 * which leaves the new page blank. So the plugin's faults are kept, and told to each page that connects.
 */
export class Overlay {
  #faults = new Map<string, Error>()

  /** The same hook, with its faults kept until it succeeds for that id. */
  follow<T extends Hook>(hook: T): T {
    const overlay = this
    async function handler(this: HookContext, id: string, ...rest: never[]): Promise<unknown> {
      // A call that began before `forget` read an old file, so it writes to the map that was dropped.
      const faults = this.environment?.name === 'client' ? overlay.#faults : undefined
      try {
        const result = await hook.handler.call(this, id, ...rest)
        faults?.delete(id)
        return result
      } catch (error) {
        if (error instanceof Error) faults?.set(id, error)
        throw error
      }
    }
    return { ...hook, handler }
  }

  /** For a change that pages will load anew. A fault that is still there is met again. */
  forget(): void {
    this.#faults = new Map()
  }

  tell(socket: Socket): void {
    const [fault] = this.#faults.values()
    if (!fault) return
    const { message, id, loc } = fault as Error & { id?: unknown; loc?: unknown }
    socket.send(JSON.stringify({ type: 'error', err: { message, stack: '', id, loc } }))
  }
}
