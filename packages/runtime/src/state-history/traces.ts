import { encode, readBytes, readChecksum256, readName, readVaruint32, writeName } from '../codec/index.ts'
import type { Choice } from '../events/sources.ts'
import { type Message, placeOf } from './message.ts'
import type { StateHistoryBlock, StateHistoryTrace } from './types.ts'
import { mark, type WalkOf } from './walk.ts'

/** Where the parts of one action trace are in a message. */
export interface TracePlaces {
  transactionId: number
  creator: number
  sequence: number
  receiver: number
  account: number
  name: number
  authorization: number
  data: number
  /** It is -1 in an `action_trace_v0`, which has no return value. */
  returnValue: number
}

export interface TraceReader {
  /** Finds the action traces of the executed transactions, in the bytes from `start` up to `end`. */
  find(message: Message, start: number, end: number): TracePlaces[]
  /** Builds the traces that the choice needs, or all if there is no choice, in the order of their execution. */
  build(message: Message, all: TracePlaces[], block: StateHistoryBlock, choice?: Choice): StateHistoryTrace[]
}

export function traceReader(walkOf: WalkOf): TraceReader {
  const find = traceFinder(walkOf)
  const readAuthorization = authorizationReader(walkOf)

  function build(
    message: Message,
    all: TracePlaces[],
    block: StateHistoryBlock,
    choice?: Choice,
  ): StateHistoryTrace[] {
    return executionsOf(message, all, choice).flatMap((runs) => {
      const first = runs[0]!
      const id = message.read(readChecksum256, first.transactionId)
      const act = {
        account: choice?.account ?? message.read(readName, first.account),
        name: message.read(readName, first.name),
        authorization: readAuthorization(message, first.authorization),
        data: message.read(readBytes, first.data),
      }
      return runs.map((run) => ({
        receiver: message.read(readName, run.receiver),
        act,
        receipt: { global_sequence: message.numbers.getBigUint64(run.sequence, true) },
        return_value: run.returnValue < 0 ? new Uint8Array() : message.read(readBytes, run.returnValue),
        trx_id: id,
        block_num: block.number,
        block_time: block.time,
        producer_block_id: block.id,
      }))
    })
  }

  return { find, build }
}

function traceFinder(walkOf: WalkOf): TraceReader['find'] {
  const [id, status, except] = [mark('checksum256'), mark('uint8'), mark('string')]
  const [creator, sequence, receiver] = [mark('varuint32'), mark('uint64'), mark('name')]
  const act = {
    account: mark('name'),
    name: mark('name'),
    authorization: mark('permission_level[]'),
    data: mark('bytes'),
  }
  const returnValue = mark('bytes', true)
  let found: TracePlaces[] = []
  let transactionStart = 0

  const actionTraces = {
    fields: {
      creator_action_ordinal: creator,
      receipt: { fields: { global_sequence: sequence } },
      receiver,
      act: { fields: act },
      return_value: returnValue,
    },
    found(): void {
      // A run that failed has no receipt.
      if (sequence.at < 0) return
      found.push({
        transactionId: placeOf(id),
        creator: placeOf(creator),
        sequence: sequence.at,
        receiver: placeOf(receiver),
        account: placeOf(act.account),
        name: placeOf(act.name),
        authorization: placeOf(act.authorization),
        data: placeOf(act.data),
        returnValue: returnValue.at,
      })
    },
  }
  // Leap 5.0.3, state_history/serialization.hpp: a deferred transaction whose `onerror` handler succeeded has the
  // status 0 and the handler's traces. What failed is in `failed_dtrx_trace`, which this walk only steps over.
  const walk = walkOf('transaction_trace[]', {
    fields: { id, status, action_traces: actionTraces, except },
    found(reader) {
      if (reader.bytes[placeOf(status)] !== 0 || except.at >= 0) found.length = transactionStart
      transactionStart = found.length
    },
  })

  return (message, start, end) => {
    found = []
    transactionStart = 0
    message.walk('traces', walk, start, end)
    return found
  }
}

function authorizationReader(
  walkOf: WalkOf,
): (message: Message, at: number) => StateHistoryTrace['act']['authorization'] {
  const [actor, permission] = [mark('name'), mark('name')]
  let places: [number, number][] = []
  const walk = walkOf('permission_level[]', {
    fields: { actor, permission },
    found: () => places.push([placeOf(actor), placeOf(permission)]),
  })
  return (message, at) => {
    places = []
    message.read(walk, at)
    return places.map(([actorAt, permissionAt]) => ({
      actor: message.read(readName, actorAt),
      permission: message.read(readName, permissionAt),
    }))
  }
}

/** Gives a test of whether the name at a position is this one. It compares the bytes, and so builds no text. */
function nameTest({ numbers }: Message, name: string): (at: number) => boolean {
  const packed = new DataView(encode('name', writeName, name).buffer)
  const [low, high] = [packed.getInt32(0, true), packed.getInt32(4, true)]
  return (at) => numbers.getInt32(at + 4, true) === high && numbers.getInt32(at, true) === low
}

/**
 * Groups the runs into executions. An execution is an action's run in its own contract, followed by its notifications.
 *
 * With a choice, only the chosen contract's executions are kept, and each ends at the run that gives the event. The
 * runs before that one must stay. The event's result comes from the own run, and `N_events` knows that a notification
 * belongs to that run only if the sequences between them have no gap.
 */
function executionsOf(message: Message, all: TracePlaces[], choice: Choice | undefined): TracePlaces[][] {
  const { numbers } = message
  const word = (at: number): number => numbers.getUint32(at, true)
  const isAccount = choice && nameTest(message, choice.account)
  const runs = all.filter((run) => !isAccount || isAccount(run.account))
  // Leap 5.0.3, transaction_context.cpp: a node lists traces in the order in which they were scheduled. Their 64-bit
  // sequences, compared here as two halves, give the order in which they ran.
  runs.sort((a, b) => word(a.sequence + 4) - word(b.sequence + 4) || word(a.sequence) - word(b.sequence))

  const executions: TracePlaces[][] = []
  for (const run of runs) {
    const isOwn = word(run.receiver) === word(run.account) && word(run.receiver + 4) === word(run.account + 4)
    // Leap 5.0.3, controller.cpp: `eosio::onerror` has no own run. It runs only in the sender of a failed deferred
    // transaction. It differs from a notification in that no other action created it.
    const isFirst = isOwn || message.read(readVaruint32, run.creator) === 0
    if (isFirst || executions.length === 0) executions.push([run])
    else if (!choice || choice.receiver !== undefined) executions.at(-1)!.push(run)
  }
  if (choice?.receiver === undefined) return executions

  const isReceiver = nameTest(message, choice.receiver)
  for (const execution of executions)
    execution.length = execution.findIndex((run) => isReceiver(run.receiver)) + 1
  return executions.filter((execution) => execution.length > 0)
}
