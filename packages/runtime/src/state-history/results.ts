// The two kinds of message that a node sends after its ABI: a block, and its status.
import { readBlockTimestampType, readChecksum256, readUint32, readVaruint32 } from '../codec/index.ts'
import { Abi2tsError } from '../errors/index.ts'
import { type Definitions, shapeOf } from '../layout/index.ts'
import { Block, type BlockReaders } from './block.ts'
import { Message, placeOf } from './message.ts'
import { rowReader } from './rows.ts'
import { traceReader } from './traces.ts'
import type { StateHistory, StateHistoryStatus } from './types.ts'
import { type Mark, mark, type Search, type Walk, walksOf } from './walk.ts'

const BLOCKS = 'get_blocks_result'
const STATUS = 'get_status_result'

export function resultReaders(types: Definitions): Pick<StateHistory, 'read' | 'readStatus'> {
  const walkOf = walksOf(types)
  const readers: BlockReaders = { traces: traceReader(walkOf), rows: rowReader(walkOf) }
  const result = shapeOf(types, 'result')
  const members = result.kind === 'variant' ? result.members : []
  const [head, lastIrreversible] = [mark('uint32'), mark('uint32')]

  /** The walk over a message that must be of this kind, in any of its versions. */
  function resultWalk(kind: string, fields: Search['fields']): Walk {
    const positions = {
      head: { fields: { block_num: head } },
      last_irreversible: { fields: { block_num: lastIrreversible } },
    }
    const walk = walkOf('result', { fields: { ...positions, ...fields } })
    return (reader, key) => {
      const member = members[readVaruint32(reader, key)]
      if (kind === BLOCKS && member?.startsWith(STATUS))
        throw new Abi2tsError("the message is the node's status, not a block. Pass it to readStatus.")
      if (kind === STATUS && member?.startsWith(BLOCKS))
        throw new Abi2tsError("the message is a block, not the node's status. Pass it to read.")
      reader.pos = 0
      walk(reader, key)
    }
  }

  const [number, id, previousId] = [mark('uint32'), mark('checksum256'), mark('checksum256')]
  const [signedBlock, traces, deltas] = [mark('bytes'), mark('bytes'), mark('bytes')]
  const walkBlock = resultWalk(BLOCKS, {
    this_block: { fields: { block_num: number, block_id: id } },
    prev_block: { fields: { block_id: previousId } },
    block: signedBlock,
    traces,
    deltas,
  })

  // Only the time is wanted of the signed block, and it is the first field. The rest is not even walked.
  const header = shapeOf(types, 'signed_block')
  const startsWithTime = header.kind === 'struct' && header.fields[0]?.[1] === 'block_timestamp_type'

  function timeOf(message: Message): string | undefined {
    if (signedBlock.at < 0 || !startsWithTime) return undefined
    const [start, end] = message.rangeAt(signedBlock.at)
    return end - start < 4 ? undefined : message.read(readBlockTimestampType, start)
  }

  function read(given: unknown): Block {
    const message = new Message(given)
    message.walk('result', walkBlock)
    // Leap 5.0.3 and Spring 1.2.2, state_history_plugin/session.hpp: a node that cannot find a block sends a message
    // without one, and goes on to the next. To pass over that message would leave a gap.
    if (number.at < 0)
      throw new Abi2tsError('the node sent a message with no block, because it does not have the next block')
    const place = {
      number: message.read(readUint32, number.at),
      id: message.read(readChecksum256, placeOf(id)),
      previousId: previousId.at < 0 ? undefined : message.read(readChecksum256, previousId.at),
      lastIrreversible: message.read(readUint32, placeOf(lastIrreversible)),
      head: message.read(readUint32, placeOf(head)),
      time: timeOf(message),
    }
    // The traces are walked at once, so that a damaged message fails here, and so that all contracts share one walk.
    const found = traces.at < 0 ? undefined : readers.traces.find(message, ...message.rangeAt(traces.at))
    return new Block(place, message, found, deltas.at < 0 ? undefined : message.rangeAt(deltas.at), readers)
  }

  const status = {
    chain_id: mark('checksum256', true),
    trace_begin_block: mark('uint32'),
    trace_end_block: mark('uint32'),
    chain_state_begin_block: mark('uint32'),
    chain_state_end_block: mark('uint32'),
  }
  const walkStatus = resultWalk(STATUS, status)

  function readStatus(given: unknown): StateHistoryStatus {
    const message = new Message(given)
    message.walk('result', walkStatus)
    const numberAt = (field: Mark): number => message.read(readUint32, placeOf(field))
    // Leap 5.0.3, state_history/log.hpp: `end` is the number after the last block that the node has.
    const range = (begin: Mark, end: Mark): StateHistoryStatus['traces'] =>
      numberAt(end) > numberAt(begin) ? { from: numberAt(begin), to: numberAt(end) - 1 } : undefined
    return {
      chainId: status.chain_id.at < 0 ? undefined : message.read(readChecksum256, status.chain_id.at),
      head: numberAt(head),
      lastIrreversible: numberAt(lastIrreversible),
      traces: range(status.trace_begin_block, status.trace_end_block),
      rows: range(status.chain_state_begin_block, status.chain_state_end_block),
    }
  }

  return { read, readStatus }
}
