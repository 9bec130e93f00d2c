// Actions for the token of examples/contract, which is tested both in the emulator and on a node.
import { by } from './assemble.ts'

/**
 * `token` holds the generated builders for the contract on `account`. After the actions of `start`, Alice has 99 XPR to
 * spend and 1 XPR in lock 0. Each of `refusals` is an action that then fails, with the words of its failure.
 */
export function exampleActions(token, account) {
  const ONE = '1.0000 XPR'
  const LATER = '2100-01-01T00:00:00'
  const pay = (more, actor = 'alice') =>
    token.transfer(by(actor), { from: 'alice', to: 'bob', quantity: ONE, memo: '', ...more })
  const issue = (more, actor = 'alice') =>
    token.issue(by(actor), { to: 'alice', quantity: ONE, memo: '', ...more })
  const lock = (more, actor = 'alice') =>
    token.lock(by(actor), { owner: 'alice', quantity: ONE, until: LATER, ...more })
  const create = (more, actor = account) =>
    token.create(by(actor), { issuer: 'alice', maximum_supply: '1000.0000 XPR', ...more })
  const retire = (quantity, actor = 'alice') => token.retire(by(actor), { quantity, memo: '' })
  const open = (owner, actor = 'alice') =>
    token.open(by(actor), { owner, symbol: '4,XPR', ram_payer: 'alice' })
  const close = (owner, actor = owner) => token.close(by(actor), { owner, symbol: '4,XPR' })

  const refusals = [
    [create(), 'token with symbol already exists'],
    [create({ maximum_supply: '0 NEW' }), 'max-supply must be positive'],
    [create({ issuer: 'nobody' }), 'issuer account does not exist'],
    [issue({ to: 'bob' }), 'tokens can only be issued to issuer account'],
    [issue({ quantity: '900.0001 XPR' }), 'quantity exceeds available supply'],
    [issue({ quantity: '-1.0000 XPR' }), 'must issue positive quantity'],
    [retire('-1.0000 XPR'), 'must retire positive quantity'],
    [retire('99.0001 XPR'), 'overdrawn balance'],
    [pay({ quantity: '99.0001 XPR' }), 'overdrawn balance'],
    [pay({ quantity: '-1.0000 XPR' }), 'must transfer positive quantity'],
    [pay({ quantity: '1 XPR' }), 'symbol precision mismatch'],
    [pay({ quantity: '1 NEW' }), 'token with symbol does not exist'],
    [pay({ to: 'nobody' }), 'to account does not exist'],
    [pay({ to: 'alice' }), 'cannot transfer to self'],
    [pay({ memo: 'é'.repeat(129) }), 'memo has more than 256 bytes'],
    [pay({ from: 'bob', to: 'alice' }, 'bob'), 'no balance object found'],
    [open('nobody'), 'owner account does not exist'],
    [close('alice'), 'cannot close because the balance is not zero'],
    [lock({ quantity: '99.0001 XPR' }), 'overdrawn balance'],
    [lock({ quantity: '-1.0000 XPR' }), 'must lock positive quantity'],
    [lock({ until: '1970-01-01T00:00:00' }), 'until must be in the future'],
    [token.unlock(by('alice'), { id: 0 }), 'tokens are still locked'],
    [token.unlock(by('alice'), { id: 1 }), 'lock does not exist'],
    [create({}, 'bob'), `missing authority of ${account}`],
    ...[
      issue({}, 'bob'),
      retire(ONE, 'bob'),
      pay({}, 'bob'),
      open('bob', 'bob'),
      close('alice', 'bob'),
      lock({}, 'bob'),
      token.unlock(by('bob'), { id: 0 }),
    ].map((action) => [action, 'missing authority of alice']),
  ]

  const start = [create(), issue({ quantity: '100.0000 XPR' }), lock()]
  return { start, refusals, pay, lock, retire, open, close }
}
