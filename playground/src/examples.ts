import manualToken from '../../docs/token.abi.json?raw'
import token from '../../fixtures/eosio.token.abi.json?raw'
import extensions from '../../fixtures/extensions.abi.json?raw'
import faults from '../../fixtures/faults.abi.json?raw'
import recursive from '../../fixtures/recursive.abi.json?raw'
import shop from '../../fixtures/shop.abi.json?raw'
import oldShop from './shop-before.abi.json?raw'
import oldToken from './token-before.abi.json?raw'

export interface Example {
  label: string
  file: string
  text: string
  /** The account and the export name, where they are not the ones that the file's name gives. */
  account?: string
  name?: string
  /** An earlier version of the ABI, which the Compare view starts with. */
  old?: { file: string; text: string }
}

export const EXAMPLES: readonly Example[] = [
  {
    label: 'Token',
    file: 'eosio.token.abi.json',
    text: token,
    old: { file: 'token-before.abi.json', text: oldToken },
  },
  {
    label: "The manual's token",
    file: 'token.abi.json',
    text: manualToken,
    account: 'eosio.token',
    name: 'token',
    old: { file: 'eosio.token.abi.json', text: token },
  },
  {
    label: 'Shop with variants',
    file: 'shop.abi.json',
    text: shop,
    old: { file: 'shop-before.abi.json', text: oldShop },
  },
  { label: 'Recursive types', file: 'recursive.abi.json', text: recursive },
  { label: 'Binary extensions', file: 'extensions.abi.json', text: extensions },
  { label: 'An ABI with faults', file: 'faults.abi.json', text: faults },
]
