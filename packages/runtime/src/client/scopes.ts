import { isName } from '../codec/index.ts'
import { type Rpc, throwIfAborted } from '../rpc/index.ts'
import { parseKey64 } from './index-keys.ts'
import { PAGE_SIZE, stalled } from './pages.ts'
import { createTable } from './table.ts'

/** How many replies in a row may fail to get past their first scope, before the read gives up. */
const MAX_STUCK_SCOPES = 20

/**
 * Yields each scope that holds `table`, from `from` on, once and in order.
 *
 * Leap 5.0.3, chain_plugin.cpp: `get_table_by_scope` counts the contract's other tables against `limit`, so a reply may
 * be empty though more follow. Its `more` names only a scope, so the next reply may repeat that scope.
 */
export async function* scanScopes(
  rpc: Rpc,
  code: string,
  table: string,
  from: bigint,
  signal: AbortSignal | undefined,
): AsyncGenerator<string, void, undefined> {
  function readPage({ rows, more }: Record<string, unknown>): { scopes: string[]; more: string } | undefined {
    if (!Array.isArray(rows) || !isName(more) || !rows.every((row) => isName(row?.scope))) return undefined
    return { scopes: rows.filter((row) => row.table === table).map((row) => row.scope), more }
  }

  for (let start = from, stuck = 0; start >> 64n === 0n; ) {
    const request = { code, table, lower_bound: String(start), limit: PAGE_SIZE }
    const { scopes, more } = await rpc('get_table_by_scope', request, readPage, signal)
    const asked = start
    for (const scope of scopes) {
      throwIfAborted(signal)
      const value = parseKey64(scope, 'scope')
      if (value < start) continue
      start = value + 1n
      yield scope
    }
    // An empty `more` means the end, but it is also the name of scope 0. So it ends the read only once that scope is past.
    if (more === '' && (asked > 0n || start > 1n)) return
    const next = parseKey64(more, 'more')
    if (next > start) start = next
    stuck = start > asked ? 0 : stuck + 1
    if (next < asked || stuck > MAX_STUCK_SCOPES) throw stalled()
    if (stuck === 0) continue

    // The reply ended among the other tables of the scope `more`, and asking again would give the same reply.
    // So the table itself is asked whether it has a row in that scope, and the scan goes on after it.
    const rows = createTable(rpc, { code, table, scope: String(start) }, { decode: () => true })
    if (await rows.first({ signal })) yield more
    start++
  }
}
