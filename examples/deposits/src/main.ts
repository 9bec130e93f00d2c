import { setTimeout as sleep } from 'node:timers/promises'
import type { StateHistoryBlock } from 'abi2ts/dynamic'
import { blocksAfter } from './blocks.js'
import { creditDeposits } from './credit.js'
import { type Ledger, openLedger } from './ledger.js'
import { settings } from './settings.js'

/** One database holds the deposits of one token to one account, so the program stops if it is given another's. */
function openOrExit(): Ledger {
  const { account, contract, symbol, chainId, database } = settings
  try {
    return openLedger(database, `${symbol} of ${contract} to ${account} on the chain ${chainId}`)
  } catch (error) {
    console.error(`${error}`)
    process.exit(1)
  }
}

const ledger = openOrExit()

let shownAt = 0
let hasCaughtUp = false

/** Prints a line every five seconds while the program catches up, and then one every minute. */
function showProgress({ number, lastIrreversible }: StateHistoryBlock): void {
  const left = lastIrreversible - number
  const justCaughtUp = left === 0 && !hasCaughtUp
  if (!justCaughtUp && Date.now() - shownAt < (hasCaughtUp ? 60_000 : 5000)) return
  console.log(left === 0 ? `Block ${number}, up to date` : `Block ${number}, ${left} to go`)
  shownAt = Date.now()
  hasCaughtUp ||= left === 0
}

// Every failure is handled in the same way. The program waits, and then goes on after the last block that
// it has credited. It never skips a block, so a failure that lasts delays deposits but loses none.
let position = ledger.position()
let delay = 250
while (true) {
  try {
    for await (const block of blocksAfter(position, settings)) {
      creditDeposits(block, settings, ledger)
      position = { number: block.number, id: block.id }
      showProgress(block)
      delay = 250
    }
  } catch (error) {
    console.error(`${error} (trying again in ${delay / 1000} s)`)
  }
  await sleep(delay)
  delay = Math.min(2 * delay, 30_000)
  hasCaughtUp = false
}
