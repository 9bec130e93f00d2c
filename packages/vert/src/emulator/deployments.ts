// As it deploys a contract, the emulator forgets two things that we need (@proton/vert 0.3.24, account.ts). One is the
// promises of files that are still loading. The other is the ABI's results and error messages, which its ABI class
// drops. Both can only be noted on their way in.
import type { Account, Blockchain } from '@proton/vert'
import { type ContractAbi, contractAbi } from '../abi/contract-abi.ts'

const loading = new WeakMap<Blockchain, Set<Promise<unknown>>>()
/** Each ABI as the test gave it. The key is the emulator's own copy of that ABI. */
const givenAbis = new WeakMap<object, unknown>()
const parsedAbis = new WeakMap<object, ContractAbi>()

/** The prototypes that have been wrapped, one for each package that has a `Blockchain`. */
const watched = new WeakSet<Blockchain>()

/**
 * Wraps `createAccount` and `setContract` of the package that made the blockchain. What those methods do stays the
 * same.
 */
export function watchDeployments(blockchain: Blockchain): void {
  // We cannot import a fork, so its classes are found through this instance, which may be of a user's subclass.
  let ofBlockchains = blockchain
  while (Object.getPrototypeOf(ofBlockchains)?.createAccount)
    ofBlockchains = Object.getPrototypeOf(ofBlockchains)
  if (watched.has(ofBlockchains)) return
  watched.add(ofBlockchains)

  const { createAccount } = ofBlockchains
  // The class of accounts is found by making one, on a stand-in that leaves the real blockchain unchanged.
  const standIn: Blockchain = Object.create(blockchain, { accounts: { value: {} } })
  const ofAccounts: Account = Object.getPrototypeOf(createAccount.call(standIn, 'eosio'))

  ofBlockchains.createAccount = function (args) {
    const account = createAccount.call(this, args)
    if (typeof args === 'object' && args.abi && args.wasm && !account.isContract) {
      const pending = loading.get(this) ?? new Set()
      // A file that fails to load is ignored here, because the emulator already reports it as an unhandled rejection.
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
    // If the test passed another account's copy, the emulator uses it as it is, and its original is already noted if it
    // was ever seen.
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

/**
 * Whether the contract was deployed before we were watching, so that `abiOf` has only the emulator's incomplete copy.
 */
export function hasPartialAbi({ abi }: Account): boolean {
  return abi !== undefined && !givenAbis.has(abi) && !('action_results' in abi)
}
