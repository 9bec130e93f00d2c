// The host functions with which `eosio.msig` checks approvals.
import { API, PermissionLevel } from '@wharfkit/antelope'
import { expect, test } from 'vitest'
import { connect } from '../../src/vert.ts'
import { action, KEY, OTHER_KEY, packed, probing, room, transaction } from '../support/vert/probe.ts'
import { by, bytesAt, DATA, n, newChain } from '../support/vert/wat.ts'

const levels = (...texts) => texts.flatMap((text) => by(...text.split('@')))
const packedLevels = (list) => packed(list, { type: PermissionLevel, array: true })

function setPermission(blockchain, account, name, authority) {
  const { permissions } = blockchain.accounts[account]
  const permission = API.v1.AccountPermission.from({
    perm_name: name,
    parent: 'owner',
    required_auth: { keys: [], accounts: [], waits: [], ...authority },
  })
  blockchain.accounts[account].setPermissions([
    ...permissions.filter(({ perm_name }) => String(perm_name) !== name),
    permission,
  ])
}

const members = (...texts) => levels(...texts).map((permission) => ({ permission, weight: 1 }))

test('a multisig contract executes what is approved, if it is privileged', async () => {
  const { blockchain, deploy, transact } = newChain()
  setPermission(blockchain, 'carol', 'active', {
    threshold: 2,
    accounts: members('alice@active', 'bob@active'),
  })
  deploy('safe', { open: `(call $require_auth ${n('carol')}) (call $printn ${n('opened')})` })
  const open = action('safe', 'open', by('carol'))
  const [proposal, inline] = [transaction([open]), packed(open)]
  const exec = `(call $eosio_assert
      (call $check_transaction_authorization (i32.const 100) (i32.const ${proposal.length})
        (i32.const 0) (i32.const 0) (i32.const ${DATA}) (local.get $size))
      (i32.const 8))
    (call $send_inline (i32.const 300) (i32.const ${inline.length}))`
  const fields = bytesAt(8, 'not approved') + bytesAt(100, proposal) + bytesAt(300, inline)
  const msig = deploy('msig', { exec }, { fields })
  const approvedBy = (...texts) => [msig.exec(by('alice'), packedLevels(levels(...texts)))]

  const privileged = connect(blockchain, { privileged: ['msig'] })
  await expect(privileged.transact(approvedBy('alice@active'))).rejects.toThrow('not approved')
  const both = approvedBy('alice@active', 'bob@active')
  expect((await privileged.transact(both)).processed.action_traces[1].console).toBe('opened')
  await expect(transact(both)).rejects.toThrow('which msig@eosio.code does not satisfy')
})

test.each([
  [{ keys: [KEY], permissions: ['bob@active'] }, 1],
  [{ keys: [KEY], seconds: 60 }, 1],
  [{ keys: [KEY], seconds: 59 }, 0],
  [{ keys: [OTHER_KEY], seconds: 60 }, 1],
  [{ permissions: ['alice@vault'] }, 1],
  [{ permissions: ['bob@owner'], seconds: 60 }, 0],
  [{ permissions: ['bob@'], seconds: 60 }, 1],
  // The check fails if it is given a key that it does not need.
  [{ keys: [KEY, OTHER_KEY], seconds: 60 }, 0],
  [{ keys: [KEY, OTHER_KEY] }, 1],
  [{}, 0],
])(
  'two of a key, an account and a wait: %j gives %i',
  async ({ keys = [], permissions = [], seconds = 0 }, wanted) => {
    const { resultOf, blockchain } = probing()
    setPermission(blockchain, 'alice', 'vault', {
      threshold: 2,
      keys: [{ key: KEY, weight: 1 }],
      accounts: members('bob@active'),
      waits: [{ wait_sec: 60, weight: 1 }],
    })
    setPermission(blockchain, 'bob', 'active', { threshold: 1, keys: [{ key: OTHER_KEY, weight: 1 }] })
    const proof = [[packed(keys, 'public_key[]')], [packedLevels(levels(...permissions))]]
    const proposal = transaction([action('bob', 'hello', by('alice', 'vault'))], { delay_sec: seconds })
    expect([
      await resultOf('check_permission_authorization', 'alice', 'vault', ...proof, BigInt(seconds * 1e6)),
      await resultOf('check_transaction_authorization', [proposal], ...proof),
    ]).toEqual([wanted, wanted])
  },
)

test('an authority is followed six levels deep, and an unknown one fails a proposal', async () => {
  const { resultOf, blockchain } = probing()
  const chain = [...'abcdefgh']
  for (const [i, name] of chain.slice(0, -1).entries())
    setPermission(blockchain, 'alice', name, { threshold: 1, accounts: members(`alice@${chain[i + 1]}`) })
  const proof = [[room(0)], [packedLevels(levels('alice@h'))]]
  const check = (name) => resultOf('check_permission_authorization', 'alice', name, ...proof, 0n)
  expect([await check('a'), await check('b'), await check('none')]).toEqual([0, 1, 0])
  const proposal = transaction([action('bob', 'hello', by('alice', 'none'))])
  await expect(resultOf('check_transaction_authorization', [proposal], ...proof)).rejects.toThrow(
    'Failed to retrieve permission: alice@none',
  )
})
