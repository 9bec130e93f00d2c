import type { StateHistoryBlock } from 'abi2ts/dynamic'
import type { EventError } from 'abi2ts/runtime'
import { toJson } from 'abi2ts/values'
import Database from 'libsql'

export interface Deposit {
  /** The chain's own number for this deposit. No two deposits have the same one. */
  sequence: bigint
  transactionId: string
  sender: string
  memo: string
  /** The amount in the token's smallest unit, so 1.5000 XPR is 15000. */
  units: bigint
}

/** The last block whose deposits are all credited. */
export interface Position {
  number: number
  id: string
}

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS position (
    watched TEXT PRIMARY KEY, number INTEGER NOT NULL, id TEXT NOT NULL, time TEXT
  ) STRICT;
  CREATE TABLE IF NOT EXISTS deposits (
    sequence INTEGER PRIMARY KEY, block INTEGER NOT NULL, transaction_id TEXT NOT NULL,
    sender TEXT NOT NULL, memo TEXT NOT NULL, units INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE IF NOT EXISTS balances (memo TEXT PRIMARY KEY, units INTEGER NOT NULL) STRICT;
  CREATE TABLE IF NOT EXISTS set_aside (
    block INTEGER NOT NULL, error TEXT NOT NULL, trace TEXT NOT NULL UNIQUE
  ) STRICT;
`

/** Opens the database. `watched` names the chain, account and token that its deposits belong to. */
export function openLedger(path: string, watched: string) {
  const db = new Database(path)
  // With `synchronous = FULL`, a commit survives a power failure as well as a crash.
  db.exec('PRAGMA busy_timeout = 10000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL')
  db.exec(SCHEMA)

  const [other] = db.prepare('SELECT watched FROM position WHERE watched != ?').pluck().all(watched)
  if (other)
    throw new Error(`${path} holds the deposits of ${other}, not of ${watched}. Use another DATABASE.`)

  const getPosition = db.prepare('SELECT number, id FROM position')
  const setPosition = db.prepare('REPLACE INTO position VALUES (?, ?, ?, ?)')
  const addDeposit = db.prepare('INSERT INTO deposits VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING')
  const addToBalance = db.prepare(
    'INSERT INTO balances VALUES (?, ?) ON CONFLICT DO UPDATE SET units = units + excluded.units',
  )
  const setAside = db.prepare('INSERT INTO set_aside VALUES (?, ?, ?) ON CONFLICT DO NOTHING')

  // The deposits and the position are one transaction. After a crash, either both are there or neither is.
  const write = db.transaction((block: StateHistoryBlock, deposits: Deposit[], undecoded: EventError[]) => {
    for (const deposit of deposits) {
      const { sequence, transactionId, sender, units } = deposit
      // SQLite's readers cut text at a zero byte, which would make one memo look like another.
      const memo = deposit.memo.replaceAll('\0', '\ufffd')
      const { changes } = addDeposit.run(sequence, block.number, transactionId, sender, memo, units)
      // If a second copy of this program was quicker, the deposit is credited already.
      if (changes > 0) addToBalance.run(memo, units)
    }
    for (const error of undecoded)
      setAside.run(block.number, error.message, JSON.stringify(toJson(error.trace)))
    setPosition.run(watched, block.number, block.id, block.time ?? null)
  })

  return {
    position: () => getPosition.get() as Position | undefined,

    store(block: StateHistoryBlock, deposits: Deposit[], undecoded: EventError[]): void {
      // Each commit waits for the disk. While catching up, most blocks with nothing in them are not
      // stored, because it does no harm to read those again.
      const isCheckpoint = block.number % 1000 === 0 || block.number === block.lastIrreversible
      if (deposits.length === 0 && undecoded.length === 0 && !isCheckpoint) return
      write.immediate(block, deposits, undecoded)
      for (const error of undecoded) console.warn(`Set aside in block ${block.number}: ${error.message}`)
    },
  }
}

export type Ledger = ReturnType<typeof openLedger>
