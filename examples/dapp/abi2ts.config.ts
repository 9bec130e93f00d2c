import { defineConfig } from 'abi2ts'

export default defineConfig({
  network: 'xpr-testnet',
  exact: true,
  client: true,
  tokens: { XPR: 4 },
  contracts: [{ account: 'eosio.token', name: 'token' }],
})
