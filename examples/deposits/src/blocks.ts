import { on } from 'node:events'
import { type StateHistoryBlock, stateHistory } from 'abi2ts/dynamic'
import WebSocket from 'ws'
import type { Position } from './ledger.js'
import type { Settings } from './settings.js'

/**
 * Connects to the node and yields each irreversible block after `position`, with none left out.
 * It never ends by itself. It throws when the connection fails or the node cannot be relied on.
 */
export async function* blocksAfter(
  position: Position | undefined,
  { url, chainId, firstBlock, timeoutSeconds }: Settings,
): AsyncGenerator<StateHistoryBlock> {
  // Anyone can make a block's traces very large, so a limit on the size of a message could stop us for good.
  const socket = new WebSocket(url, { maxPayload: 0 })
  const messages = on(socket, 'message', { close: ['close'] })
  // `messages` throws the socket's first error. Without a listener, a later one would end the process.
  socket.on('error', () => {})

  async function nextMessage(): Promise<Buffer> {
    // A connection can die without being closed. Silence is the only sign of that.
    const giveUp = () => socket.emit('error', new Error(`the node has sent nothing for ${timeoutSeconds} s`))
    const timer = setTimeout(giveUp, timeoutSeconds * 1000)
    const { done, value } = await messages.next().finally(() => clearTimeout(timer))
    if (done) throw new Error('the connection was closed')
    return value[0]
  }

  try {
    const history = stateHistory(await nextMessage())

    // A test network has the same accounts and tokens, and its deposits are worth nothing.
    socket.send(history.requestStatus())
    const status = history.readStatus(await nextMessage())
    if (status.chainId !== chainId)
      throw new Error(`the node is on the chain ${status.chainId}, and not on the one that CHAIN_ID names`)

    let number = position ? position.number + 1 : firstBlock
    let previousId = position?.id
    socket.send(history.request({ from: number, irreversible: true, rows: false }))
    for (; ; number++) {
      const block = history.read(await nextMessage())
      // Leap 5.0.3, state_history_plugin/session.hpp: a node that has dropped its old history starts at a
      // later block without saying so.
      if (block.number !== number)
        throw new Error(`the node sent block ${block.number} in place of ${number}`)
      // A node whose history starts at this block may not know the id of the one before.
      if (previousId && block.previousId && block.previousId !== previousId)
        throw new Error(`block ${number} does not follow the block ${previousId}`)
      yield block
      previousId = block.id
      socket.send(history.ack())
    }
  } finally {
    socket.terminate()
  }
}
