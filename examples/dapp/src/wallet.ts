import type { LinkSession } from '@proton/web-sdk'
import { networks } from 'abi2ts/runtime'

/** Opens the wallet dialog. Resolves to `undefined` if the user does not log in. */
export async function connectWallet(): Promise<LinkSession | undefined> {
  // The SDK is large, so the page loads it only when it is needed.
  const { default: ProtonWebSDK } = await import('@proton/web-sdk')
  const { session } = await ProtonWebSDK({
    linkOptions: { endpoints: [...networks['xpr-testnet']] },
    transportOptions: { requestStatus: false }, // The page shows the result, so the SDK need not.
    selectorOptions: { appName: 'Send XPR' },
  })
  return session
}
