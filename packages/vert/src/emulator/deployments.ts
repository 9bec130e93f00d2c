// The emulator forgets two things as it deploys a contract: the promises of files that are still loading, and the
// ABI's results and error messages. They can only be noted on their way in.
import type { Account, Blockchain } from '@proton/vert'
import { type ContractAbi, contractAbi } from '../abi/contract-abi.ts'

const loading = new WeakMap<Blockchain, Set<Promise<unknown>>>()
/** By the emulator's own copy of each. */
const givenAbis = new WeakMap<object, unknown>()
const parsedAbis = new WeakMap<object, ContractAbi>()

/** The prototype of each package's `Blockchain`. */
const watched = new WeakSet<Blockchain>()

/** Wraps two methods of the package that made the blockchain, and leaves what they do as it is. */
export function watchDeployments(blockchain: Blockchain): void {
  // A fork's classes are known only by their instances, which may be of a user's subclass.
  let ofBlockchains = blockchain
  while (Object.getPrototypeOf(ofBlockchains)?.createAccount)
    ofBlockchains = Object.getPrototypeOf(ofBlockchains)
  if (watched.has(ofBlockchains)) return
  watched.add(ofBlockchains)

  const { createAccount } = ofBlockchains
  const standIn: Blockchain = Object.create(blockchain, { accounts: { value: {} } })
  const ofAccounts: Account = Object.getPrototypeOf(createAccount.call(standIn, 'eosio'))

  ofBlockchains.createAccount = function (args) {
    const account = createAccount.call(this, args)
    if (typeof args === 'object' && args.abi && args.wasm && !account.isContract) {
      const pending = loading.get(this) ?? new Set()
      // The emulator reports a file that fails to load, as an unhandled rejection.
      const done: Promise<unknown> = Promise.allSettled([args.abi, args.wasm]).then(() =>
        pending.delete(done),
      )
      loading.set(this, pending.add(done))
    }
    return account
  }

  const { setContract } = ofAccounts
  ofAccounts.setContract = function (abi, wasm) {
    setContract.call(this, abi, wasm)
    // Another account's copy is used as it is, and has been noted if it ever could be.
    if (this.abi !== abi) givenAbis.set(this.abi!, abi)
  }
}

export async function contractsLoaded(blockchain: Blockchain): Promise<void> {
  const pending = loading.get(blockchain)
  while (pending?.size) await Promise.all(pending)
}

export function accountOf({ accounts }: Blockchain, name: string): Account | undefined {
  return Object.hasOwn(accounts, name) ? accounts[name] : undefined
}

export function abiOf(account: Account | undefined): ContractAbi | undefined {
  const abi = account?.abi
  if (!abi) return undefined
  if (!parsedAbis.has(abi)) parsedAbis.set(abi, contractAbi(givenAbis.get(abi) ?? abi))
  return parsedAbis.get(abi)
}

/** Whether `abiOf` has only the emulator's copy to go by. */
export function hasPartialAbi({ abi }: Account): boolean {
  return abi !== undefined && !givenAbis.has(abi) && !('action_results' in abi)
}
