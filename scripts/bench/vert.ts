import { createRequire } from 'node:module'
import { generate, parseAbi } from 'abi2ts'
import type { Table } from 'abi2ts/runtime'
import type { Chain, ChainAction } from 'abi2ts/vert'
import loadWabt from 'wabt'
import { inTurns, micros, type Row, slowDown, timeOnce } from './measure.ts'
import { importModule } from './modules.ts'

// Node.js itself loads the emulator and `abi2ts/vert`. This script's loader would give each its own copy of the emulator.
const require = createRequire(import.meta.url)
const { Blockchain }: typeof import('@proton/vert') = require('@proton/vert')
const { connect }: typeof import('abi2ts/vert') = require('abi2ts/vert')

const [FEW, MANY] = [100, 100_000]
const CALLS = 200

/** A contract whose only action moves one unit between two rows of the table `a`. */
const BANK = `(module
  (import "env" "read_action_data" (func $read (param i32 i32) (result i32)))
  (import "env" "db_find_i64" (func $find (param i64 i64 i64 i64) (result i32)))
  (import "env" "db_get_i64" (func $get (param i32 i32 i32) (result i32)))
  (import "env" "db_update_i64" (func $update (param i32 i64 i32 i32)))
  (memory (export "memory") 1)
  (global $table i64 (i64.const 0x3000000000000000))
  (func $add (param $self i64) (param $scope i64) (param $id i64) (param $amount i64) (local $row i32)
    (local.set $row (call $find (local.get $self) (local.get $scope) (global.get $table) (local.get $id)))
    (drop (call $get (local.get $row) (i32.const 64) (i32.const 16)))
    (i64.store (i32.const 72) (i64.add (i64.load (i32.const 72)) (local.get $amount)))
    (call $update (local.get $row) (i64.const 0) (i32.const 64) (i32.const 16)))
  (func (export "apply") (param $self i64) (param i64 i64)
    (drop (call $read (i32.const 0) (i32.const 32)))
    (call $add (local.get $self) (i64.load (i32.const 0)) (i64.load (i32.const 8)) (i64.const -1))
    (call $add (local.get $self) (i64.load (i32.const 16)) (i64.load (i32.const 24)) (i64.const 1))))`

const struct = (name: string, types: Record<string, string>): object => ({
  name,
  base: '',
  fields: Object.entries(types).map(([field, type]) => ({ name: field, type })),
})

const ABI = JSON.stringify({
  version: 'eosio::abi/1.2',
  structs: [
    struct('place', { scope: 'uint64', id: 'uint64' }),
    struct('transfer', { from: 'place', to: 'place' }),
    struct('balance', { id: 'uint64', amount: 'int64' }),
  ],
  actions: [{ name: 'transfer', type: 'transfer', ricardian_contract: '' }],
  tables: [{ name: 'a', type: 'balance', index_type: 'i64', key_names: [], key_types: [] }],
})

interface BankModule {
  c_client(options: Pick<Chain, 'fetch'>): { table(name: 'a', scope: bigint): Table<unknown> }
}

/** Reads or changes the balance with the number `n`. */
type Call = (n: number) => Promise<unknown>

/** Starts a chain whose contract holds `size` balances. `placeOf` says where each is stored. */
async function bank(
  wasm: Uint8Array,
  size: number,
  placeOf: (n: number) => { scope: number; id: number },
): Promise<Pick<Chain, 'fetch'> & { transfer: Call }> {
  const blockchain = new Blockchain()
  const account = blockchain.createAccount({ name: 'c', abi: ABI, wasm })
  const { transact, fetch } = connect(blockchain)
  const authorization = [{ actor: 'c', permission: 'active' }]
  const action = (n: number): ChainAction => {
    const data = { from: placeOf(n), to: placeOf((n + 1) % size) }
    return { account: 'c', name: 'transfer', authorization, data }
  }
  for (let n = 0; n < size; n++) {
    const { scope, id } = placeOf(n)
    account.tables.a!(BigInt(scope)).set(BigInt(id), account.name, { id, amount: 0 })
  }
  return { fetch, transfer: (n) => transact([action(n)]) }
}

async function growth(what: string, callOn: (size: number) => Promise<Call>): Promise<Row> {
  async function timer(size: number): Promise<(round: number) => Promise<number>> {
    const call = await callOn(size)
    return async (round) => {
      const time = await timeOnce(async () => {
        // A prime stride reaches all parts of the state.
        for (let i = 0; i < CALLS; i++) await call(((round * CALLS + i) * 7919) % size)
      })
      return (time * 1000) / CALLS
    }
  }
  const { few, many } = await inTurns(7, { few: await timer(FEW), many: await timer(MANY) })
  return { what, ours: micros(many), peer: `with ${FEW}: ${micros(few)}`, ...slowDown(many / few, 3) }
}

/** Measures how much slower a read and a transaction are on an emulated chain with many rows than on one with few. */
export async function benchVert(): Promise<Row[]> {
  const wasm = (await loadWabt()).parseWat('bank.wat', BANK).toBinary({}).buffer
  const { c_client } = importModule<BankModule>(generate(parseAbi(ABI), { account: 'c', client: true }).code)
  return [
    await growth('`get` of one row among 100,000', async (size) => {
      const { fetch } = await bank(wasm, size, (id) => ({ scope: 0, id }))
      const table = c_client({ fetch }).table('a', 0n)
      return async (n) => {
        if (!(await table.get(BigInt(n)))) throw new Error(`row ${n} was not found`)
      }
    }),
    await growth(
      'A transfer among 100,000 scopes',
      async (size) => (await bank(wasm, size, (scope) => ({ scope, id: 0 }))).transfer,
    ),
  ]
}
