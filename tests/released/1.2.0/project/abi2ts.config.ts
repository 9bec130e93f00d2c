import { defineConfig } from "abi2ts";

export default defineConfig({
  abiDir: "abis",
  outDir: "src/contracts",
  network: "xpr",
  timeout: 5000,
  retries: 1,
  strict: true,
  exact: true,
  tokens: { XPR: 4 },
  exclude: "vendor/**",
  contracts: [
    {
      account: "eosio.token",
      name: "token",
      client: true,
      schemas: true,
      tokens: { XUSDC: 6 },
      tables: { accounts: { scope: "name", key: "symbol_code" } },
    },
    { file: "src/*.abi.json", compat: false },
  ],
});
