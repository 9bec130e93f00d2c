import { describe, expect, test } from 'vitest'
import { abiOf } from '../support/abi/abis.ts'
import { corpusDir, corpusFiles, replyBody } from '../support/abi/corpus.ts'
import { generate, load } from '../support/abi/modules.ts'
import { fixture } from '../support/project/paths.ts'
import { typeErrors } from '../support/project/tsc.ts'

test("each client's result goes in with no cast, and names narrow events and rows", async () => {
  const use = `
import type { Api as ProtonApi } from '@proton/js'
import type { LinkSession } from '@proton/link'
import type { APIClient } from '@wharfkit/antelope'
import type { Session } from '@wharfkit/session'
import type { Api } from 'eosjs'
import { type shop_Event, shop_events, shop_row, shop_verify } from './shop'
declare const eosjs: Api, proton: ProtonApi, session: Session, link: LinkSession, api: APIClient

shop_events(await eosjs.transact({ actions: [] }))
shop_events(await proton.transact({ actions: [] }))
shop_events(await link.transact({ actions: [] }))
shop_events(await api.v1.history.get_actions('shop', 0, 0))
for (const event of shop_events(await session.transact({ actions: [] }), { onError: (error) => error.trace })) {
  const sequence: bigint | undefined = event.globalSequence
  if (event.name === 'price') console.log(sequence, event.data.id + 1n, event.result?.split(' '))
  // @ts-expect-error a field of another action
  else console.log(event.data.id)
}
export const isGuess: boolean | undefined = shop_events([], { receiver: 'bob' })[0]?.speculative
const place = { globalSequence: 1n, transactionId: 'ab', blockNum: 1, time: undefined }
export const made: shop_Event = { name: 'price', data: { id: 1n }, account: 'shop', authorization: [], ...place }
const change = shop_row({})
if (change?.table === 'settings') console.log(change.row.fee.toFixed(), change.primaryKey + 1n)
// @ts-expect-error a field of another table
else console.log(change?.row.fee)
export const changed: string[] = (await shop_verify({ network: 'xpr' })).changed
// @ts-expect-error no source
shop_events(undefined)`
  const files = {
    'shop.ts': generate(fixture('shop'), { account: 'shop', client: true }).code,
    'use.ts': use,
  }
  expect(await typeErrors(files, { skipLibCheck: true, target: 'es2022' })).toEqual([])
})

describe.skipIf(!corpusDir)('recorded replies', () => {
  const replyOf = (part) =>
    replyBody(corpusFiles('responses/traces').find(({ file }) => file.includes(part)).bytes)

  test.each(['flat', 'nested', 'cosigned', 'dry-run'])('a %s transfer is one event', (part) => {
    const reply = replyOf(part)
    const { act, receipt } = reply.processed.action_traces.find(({ receiver }) => receiver === 'eosio.token')
    expect(
      load(fixture('eosio.token'), { codecs: true }).c_events(reply, { account: 'eosio.token' }),
    ).toStrictEqual([
      {
        name: 'transfer',
        data: act.data,
        account: 'eosio.token',
        authorization: act.authorization,
        globalSequence: BigInt(receipt.global_sequence),
        transactionId: reply.transaction_id,
        blockNum: reply.processed.block_num,
        ...(part === 'flat' && { blockId: reply.processed.producer_block_id }),
        time: reply.processed.block_time,
        speculative: part !== 'flat',
      },
    ])
  })

  test('a read-only call has its result', () => {
    const reply = replyOf('return-value')
    const [{ act, return_value_data: result }] = reply.processed.action_traces
    const abi = abiOf({
      structs: { go: { message: 'name' } },
      actions: { [act.name]: 'go' },
      results: { [act.name]: 'string' },
    })
    const events = load(abi, { codecs: true }).c_events(reply, { account: act.account })
    expect(events).toMatchObject([{ data: act.data, result, globalSequence: 0n, speculative: true }])
  })
})
