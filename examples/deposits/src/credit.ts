import type { StateHistoryBlock } from 'abi2ts/dynamic'
import type { EventError } from 'abi2ts/runtime'
import { assetSymbol, assetUnits } from 'abi2ts/values'
import { token_events } from './contracts/token.js'
import type { Deposit, Ledger } from './ledger.js'
import type { Settings } from './settings.js'

/** Credits the deposits of `symbol` to `account` that an irreversible block holds. */
export function creditDeposits(
  block: StateHistoryBlock,
  { account, contract, symbol }: Settings,
  ledger: Ledger,
): void {
  if (block.number > block.lastIrreversible) throw new Error(`block ${block.number} can still be undone`)

  // Only the real token contract gives events, so a look-alike token gives none. With `receiver`,
  // each transfer that notified the account comes exactly once.
  const undecoded: EventError[] = []
  const onError = (error: EventError) => undecoded.push(error)
  const events = token_events(block, { account: contract, receiver: account, onError })

  const deposits: Deposit[] = []
  for (const event of events) {
    if (event.name !== 'transfer') continue
    const { from, to, quantity, memo } = event.data
    // The account is also notified of its own withdrawals, and a stranger's contract can pass on
    // the notification of a transfer to someone else.
    if (to !== account || !isAmountOf(symbol, quantity)) continue
    // State history always has the sequence and the transaction's id.
    const [sequence, transactionId] = [event.globalSequence!, event.transactionId!]
    deposits.push({ sequence, transactionId, sender: from, memo, units: assetUnits(quantity) })
  }
  ledger.store(block, deposits, undecoded)
}

/** One contract can hold several tokens, so both the code and the decimals must match. */
function isAmountOf(symbol: string, quantity: string): boolean {
  try {
    return assetSymbol(quantity) === symbol && assetUnits(quantity) > 0n
  } catch {
    // A careless contract may accept a malformed asset. That must not stop the program.
    return false
  }
}
