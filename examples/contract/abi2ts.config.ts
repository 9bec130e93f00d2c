import { defineConfig } from 'abi2ts'

export default defineConfig({
  outDir: 'contracts',
  exact: true,
  client: true,
  tokens: { XPR: 4 },
  contracts: [
    {
      file: 'assembly/target/token.contract.abi',
      account: 'eosio.token',
      name: 'token',
      // An ABI does not list a table's secondary indexes, so the config does.
      tables: { locks: { key: 'uint64', indexes: { owner: { position: 2, type: 'name' } } } },
    },
  ],
})
