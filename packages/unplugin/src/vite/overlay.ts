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
 * Makes sure that a page shows Vite's error overlay for a broken ABI. Vite sends an error once, to the pages that are
 * connected at that moment. Just after a reload, the new page is not connected yet and would stay blank. So the
 * plugin's errors are kept here, and sent to each page that connects.
 */
export class Overlay {
  #faults = new Map<string, Error>()

  /** Wraps a hook so that its error for an id is kept, until the hook succeeds for that id. */
  follow<T extends Hook>(hook: T): T {
    const overlay = this
    async function handler(this: HookContext, id: string, ...rest: never[]): Promise<unknown> {
      // The map is taken before the call. If `forget` runs meanwhile, this call has read an old file, and its error
      // goes into the map that was dropped.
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

  /** Drops the kept errors after a file has changed. If a fault is still there, loading the module finds it again. */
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
