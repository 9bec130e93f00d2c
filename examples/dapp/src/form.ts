import { asset, assetUnits, isName } from 'abi2ts/values'

// Each function returns what is wrong with a field, or '' if nothing is.

export function checkRecipient(to: string): string {
  // '' is a valid Antelope name, so `isName` accepts it.
  if (to === '') return 'Enter the account to send to.'
  if (to.endsWith('.')) return 'An account name cannot end in a dot.'
  if (to.length <= 12 && isName(to)) return ''
  return 'An account name has up to 12 characters: a to z, 1 to 5 and dots.'
}

export function checkAmount(amount: string): string {
  try {
    return assetUnits(asset(amount, '4,XPR')) > 0n ? '' : 'The amount must be more than zero.'
  } catch {
    return 'Enter an amount such as 2 or 0.5, with up to 4 decimals.'
  }
}
