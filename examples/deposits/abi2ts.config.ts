import { defineConfig } from 'abi2ts'

export default defineConfig({
  network: 'xpr',
  codecs: true,
  contracts: [{ account: 'eosio.token', name: 'token' }],
})
