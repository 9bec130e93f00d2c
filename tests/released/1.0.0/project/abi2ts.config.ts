import { defineConfig } from "abi2ts";

export default defineConfig({
  abiDir: "abis",
  outDir: "src/contracts",
  network: "xpr",
  timeout: 5000,
  retries: 1,
  strict: true,
  exclude: "vendor/**",
  contracts: [
    { account: "eosio.token", name: "token", client: true },
    { file: "src/*.abi.json", compat: false },
  ],
});
