import type { LinkSession } from '@proton/web-sdk'
import { checkAmount, checkRecipient } from './form.js'
import { pay, readBalance } from './payment.js'
import { connectWallet } from './wallet.js'

const form = document.querySelector('form')!
const connectButton = document.querySelector<HTMLButtonElement>('#connect')!
const sendButton = document.querySelector<HTMLButtonElement>('#send')!

const read = (id: string) => document.querySelector<HTMLInputElement>(`#${id}`)!.value.trim()

function show(id: string, text: string) {
  document.getElementById(id)!.textContent = text
}

async function showBalance(session: LinkSession) {
  // A failed read must not look like a failed payment, so it gets words of its own.
  show('balance', await readBalance(session).catch(() => 'a balance that could not be read'))
}

/** Disables a button while `work` runs, and then shows its result or its error. */
async function run(button: HTMLButtonElement, work: () => Promise<string>) {
  button.disabled = true
  show('status', 'Waiting for your wallet…')
  // Wallets reject with errors, with plain objects and with strings.
  show('status', await work().catch((error) => `Something went wrong: ${error?.message ?? error}`))
  button.disabled = false
}

async function send(session: LinkSession) {
  const toProblem = checkRecipient(read('to'))
  const amountProblem = checkAmount(read('amount'))
  show('to-problem', toProblem)
  show('amount-problem', amountProblem)
  if (toProblem || amountProblem) return show('status', '')

  await run(sendButton, () => pay(session, read('to'), read('amount'), read('memo')))
  await showBalance(session)
}

async function connect() {
  const session = await connectWallet()
  if (!session) return 'No wallet is connected.'

  form.onsubmit = (event) => {
    event.preventDefault()
    send(session)
  }
  connectButton.hidden = true
  form.hidden = false
  show('account', String(session.auth.actor))
  showBalance(session)
  return ''
}

connectButton.onclick = () => run(connectButton, connect)
