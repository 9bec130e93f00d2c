import type { LinkSession } from '@proton/web-sdk'
import { contractError } from 'abi2ts/runtime'
import { asset } from 'abi2ts/values'
import { token, token_client, token_events } from './contracts/token.js'

const client = token_client({ network: 'xpr-testnet' })

export async function readBalance(session: LinkSession): Promise<string> {
  const row = await client.table('accounts', session.auth.actor).get('XPR')
  return row?.balance ?? '0.0000 XPR' // An account that never had XPR has no row.
}

/** Asks the wallet to sign and send a transfer. Resolves to a sentence for the user. */
export async function pay(session: LinkSession, to: string, amount: string, memo: string): Promise<string> {
  const quantity = asset(amount, '4,XPR') // '1.5' becomes '1.5000 XPR'
  const action = token.transfer([session.auth], { from: session.auth.actor, to, quantity, memo })
  try {
    return describe(await session.transact({ actions: [action] }, { broadcast: true }))
  } catch (error) {
    const refusal = contractError(error)
    if (!refusal) throw error // The user closed the wallet, for example.
    return `The contract refused: ${refusal.message}.`
  }
}

function describe(result: object): string {
  try {
    // The events are the actions that the chain ran.
    const sent = token_events(result).find((event) => event.name === 'transfer')
    if (sent) return `Sent ${sent.data.quantity} to ${sent.data.to}.`
  } catch (error) {
    // The money may have moved, so a result that we cannot read must not look like a failure.
    console.warn(error)
  }
  return 'The wallet did not confirm the transfer. Check your balance before you try again.'
}
