// Calls the builders of 1.2.0 and what that release added, and throws if one gives another result.
import { loadContract, packAbi, unpackAbi } from 'abi2ts/dynamic'
import { CodecError } from 'abi2ts/runtime'
import { toJson } from 'abi2ts/values'
import { shop, shop_pack } from '../shop'
import { bell_client } from '../testnet'
import { type Authorization, eosio_token as token, eosio_token_at, eosio_token_events, type TransferInput } from '../token'

function check(found: unknown, wanted: unknown): void {
  if (JSON.stringify(found) !== JSON.stringify(wanted)) throw new Error(`${JSON.stringify(found)} is not ${JSON.stringify(wanted)}`)
}

function faultOf(run: () => unknown): unknown {
  try {
    return run()
  } catch (error) {
    return error instanceof CodecError ? error.path : error
  }
}

const auth: Authorization[] = [{ actor: 'alice', permission: 'active' }]
const data: TransferInput = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo: '' }

check(token.transfer(auth, data), { account: 'eosio.token', name: 'transfer', authorization: auth, data })
check(eosio_token_at('xtokens').transfer(auth, data).account, 'xtokens')
check(shop.price(auth, { id: 7n }).data, { id: '7' })
check(shop_pack(shop.price(auth, { id: 7n })).data, '0700000000000000')

const logged = <Args extends unknown[], Action>(build: (...args: Args) => Action) => (...args: Args) => build(...args)
const forward = (...args: Parameters<typeof token.transfer>) => token.transfer(...args)
const pay = <T extends TransferInput>(given: T) => token.transfer(auth, { ...given, to: 'carol' })
check([logged(token.transfer)(auth, data).data.to, forward(auth, data).data.to, pay(data).data.to], ['bob', 'bob', 'carol'])

// @ts-expect-error
check(faultOf(() => token.transfer(auth, { ...data, from: 'ALICE' })), 'transfer.from')
// @ts-expect-error
check(faultOf(() => token.transfer([{ actor: '', permission: 'active' }], data)), 'authorization[0].actor')

const trace = { receiver: 'bob', act: token.transfer(auth, data), receipt: { global_sequence: 9 } }
const events = eosio_token_events([trace], { receiver: 'bob' })
check(toJson(events).map((event) => [event.name, event.globalSequence]), [['transfer', '9']])
check(typeof bell_client({ rpc: async () => ({}) }).at('tower').table, 'function')

const abi = {
  version: 'eosio::abi/1.2',
  structs: [{ name: 'ring', base: '', fields: [{ name: 'times', type: 'uint64' }] }],
  actions: [{ name: 'ring', type: 'ring', ricardian_contract: '' }],
}
const loaded = loadContract(unpackAbi(packAbi(abi)), 'bell')
check(loaded.pack({ name: 'ring', data: { times: 2 } }).data, '0200000000000000')
check(toJson(loaded.codecs.actions.ring?.decode('0200000000000000')), { times: '2' })
