function setting(name: string, pattern: RegExp, expected: string, fallback = ''): string {
  const value = process.env[name] || fallback
  if (pattern.test(value)) return value
  console.error(`Set the environment variable ${name} to ${expected}.`)
  process.exit(1)
}

const NUMBER = /^[1-9]\d*$/
const ACCOUNT = /^[a-z1-5.]{0,11}[a-z1-5]$/

export const settings = {
  url: setting(
    'HISTORY_URL',
    /^wss?:\/\/./,
    "the address of your node's state history, such as ws://127.0.0.1:8080",
  ),
  chainId: setting('CHAIN_ID', /^[0-9a-f]{64}$/, 'the id of the chain, as 64 hex digits in lower case'),
  account: setting('ACCOUNT', ACCOUNT, 'the account that receives the deposits'),
  contract: setting('CONTRACT', ACCOUNT, "the account of the token's contract", 'eosio.token'),
  symbol: setting(
    'SYMBOL',
    /^(\d|1[0-8]),[A-Z]{1,7}$/,
    "the token's decimals and code, such as 4,XPR",
    '4,XPR',
  ),
  firstBlock: Number(setting('FIRST_BLOCK', NUMBER, 'the number of the block at which to start')),
  database: setting('DATABASE', /./, 'the path of the database file', 'deposits.db'),
  timeoutSeconds: Number(setting('TIMEOUT_SECONDS', NUMBER, 'a number of seconds', '60')),
}

export type Settings = typeof settings
