import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { historyMessages } from './state-history.ts'

const messages = historyMessages()

/**
 * A loopback server for one test that follows the rules of state history in Leap 5.0.3 (state_history_plugin/session.hpp).
 *
 * The test may change `chain` at any time, and then calls `update`. The chain has `chainId`, `head`, `lastIrreversible`,
 * `firstBlock` (the oldest block that the node has), `firstTraces`, and `block(number)`, which gives `{ transactions, branch }`
 * or nothing for a block that the node lacks. `beforeSend(message, connection)` may return `false` to hold a message back.
 */
export async function serveHistory(chain, beforeSend = () => true) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  await once(server, 'listening')
  const sessions = new Set()
  /** The requests for blocks, and the messages for which a node would have closed the connection. */
  const [requests, refused] = [[], []]

  function blockMessage(number, { fetch_block, fetch_traces, fetch_deltas }) {
    const { head, lastIrreversible, firstTraces } = chain
    const block = chain.block(number)
    return messages.block(
      { ...block, number, head, lastIrreversible },
      {
        ...(!block && { this_block: null, prev_block: null }),
        ...(number === chain.firstBlock && { prev_block: null }),
        ...(!(block && fetch_block) && { block: null }),
        ...(!(block && fetch_traces && number >= firstTraces) && { traces: null }),
        ...(!(block && fetch_deltas) && { deltas: null }),
      },
    )
  }

  server.on('connection', (socket) => {
    let request = null
    let next = 0

    function send(message, number) {
      if (socket.readyState !== socket.OPEN || beforeSend(message, { socket, number }) === false) return
      // A node sends a block in several frames.
      socket.send(message.slice(0, 40), { fin: false })
      socket.send(message.slice(40))
    }

    function sendBlocks() {
      if (!request) return
      const last = Math.min(
        request.irreversible_only ? chain.lastIrreversible : chain.head,
        request.end_block_num - 1,
      )
      for (
        ;
        request.max_messages_in_flight > 0 && next <= last && socket.readyState === socket.OPEN;
        next++
      ) {
        request.max_messages_in_flight--
        send(blockMessage(next, request), next)
      }
    }

    socket.on('message', (bytes) => {
      try {
        const [kind, fields] = messages.unpackRequest(bytes)
        if (kind === 'get_status_request_v0') send(messages.status(chain))
        else if (kind === 'get_blocks_request_v0') {
          requests.push({ ...fields })
          request = fields
          next = Math.max(fields.start_block_num, chain.firstBlock)
        } else if (request) request.max_messages_in_flight += fields.num_messages
      } catch {
        refused.push(bytes)
        return socket.terminate()
      }
      sendBlocks()
    })
    socket.on('error', () => {})
    socket.on('close', () => sessions.delete(sendBlocks))
    sessions.add(sendBlocks)
    send(messages.abiText)
  })

  const cut = () => server.clients.forEach((socket) => void socket.terminate())
  onTestFinished(() => {
    cut()
    return new Promise((resolve) => server.close(resolve))
  })
  const update = () => sessions.forEach((sendBlocks) => void sendBlocks())
  return { url: `ws://127.0.0.1:${server.address().port}`, requests, refused, cut, update }
}
