import {
  Asset,
  Contract,
  check,
  currentTimeSec,
  hasAuth,
  isAccount,
  Name,
  requireAuth,
  requireRecipient,
  SAME_PAYER,
  Symbol,
  TableStore,
  TimePointSec,
} from 'proton-tsc'
import { account, currency_stats, locked } from './tables'

@contract
export class Token extends Contract {
  locks: TableStore<locked> = new TableStore<locked>(this.receiver)

  @action('create')
  create(issuer: Name, maximum_supply: Asset): void {
    requireAuth(this.receiver)
    check(isAccount(issuer), 'issuer account does not exist')
    check(maximum_supply.amount > 0, 'max-supply must be positive')
    const symbol = maximum_supply.symbol
    check(!this.stats(symbol).exists(symbol.code()), 'token with symbol already exists')
    this.stats(symbol).store(new currency_stats(new Asset(0, symbol), maximum_supply, issuer), this.receiver)
  }

  @action('issue')
  issue(to: Name, quantity: Asset, memo: string): void {
    const token = this.requireToken(quantity.symbol)
    requireAuth(token.issuer)
    check(to.N === token.issuer.N, 'tokens can only be issued to issuer account')
    check(quantity.amount > 0, 'must issue positive quantity')
    checkMemo(memo)
    const available = token.max_supply.amount - token.supply.amount
    check(quantity.amount <= available, 'quantity exceeds available supply')
    this.changeSupply(token, quantity.amount)
    this.credit(to, quantity, to)
  }

  @action('retire')
  retire(quantity: Asset, memo: string): void {
    const token = this.requireToken(quantity.symbol)
    requireAuth(token.issuer)
    check(quantity.amount > 0, 'must retire positive quantity')
    checkMemo(memo)
    this.debit(token.issuer, quantity)
    this.changeSupply(token, -quantity.amount)
  }

  @action('transfer')
  transfer(from: Name, to: Name, quantity: Asset, memo: string): void {
    requireAuth(from)
    check(from.N !== to.N, 'cannot transfer to self')
    check(isAccount(to), 'to account does not exist')
    this.requireToken(quantity.symbol)
    check(quantity.amount > 0, 'must transfer positive quantity')
    checkMemo(memo)
    this.debit(from, quantity)
    this.credit(to, quantity, hasAuth(to) ? to : from)
    // Both accounts are notified, which is how a contract learns that it was paid.
    requireRecipient(from)
    requireRecipient(to)
  }

  /** Gives `owner` an empty balance, so that the first sender does not pay for the row. */
  @action('open')
  open(owner: Name, symbol: Symbol, ram_payer: Name): void {
    requireAuth(ram_payer)
    check(isAccount(owner), 'owner account does not exist')
    this.requireToken(symbol)
    this.credit(owner, new Asset(0, symbol), ram_payer)
  }

  @action('close')
  close(owner: Name, symbol: Symbol): void {
    requireAuth(owner)
    const row = this.accounts(owner).requireGet(symbol.code(), 'no balance object found')
    check(row.balance.amount === 0, 'cannot close because the balance is not zero')
    this.accounts(owner).remove(row)
  }

  /** Moves `quantity` out of the owner's balance and into a new row of `locks`. */
  @action('lock')
  lock(owner: Name, quantity: Asset, until: TimePointSec): void {
    requireAuth(owner)
    this.requireToken(quantity.symbol)
    check(quantity.amount > 0, 'must lock positive quantity')
    check(until.utcSeconds > currentTimeSec(), 'until must be in the future')
    this.debit(owner, quantity)
    this.locks.store(new locked(this.locks.availablePrimaryKey, owner, quantity, until), owner)
  }

  /** Gives locked tokens back to their owner, once their time has come. */
  @action('unlock')
  unlock(id: u64): void {
    const row = this.locks.requireGet(id, 'lock does not exist')
    requireAuth(row.owner)
    check(currentTimeSec() >= row.until.utcSeconds, 'tokens are still locked')
    this.locks.remove(row)
    this.credit(row.owner, row.quantity, row.owner)
  }

  /** Returns what `owner` can spend. It writes nothing, so a client can call it without a signature. */
  @action('balance')
  balance(owner: Name, symbol: Symbol): Asset {
    this.requireToken(symbol)
    const row = this.accounts(owner).get(symbol.code())
    return row ? row.balance : new Asset(0, symbol)
  }

  private accounts(owner: Name): TableStore<account> {
    return new TableStore<account>(this.receiver, owner)
  }

  private stats(symbol: Symbol): TableStore<currency_stats> {
    return new TableStore<currency_stats>(this.receiver, new Name(symbol.code()))
  }

  /** Fails unless the token exists and `symbol` has the right number of decimals. */
  private requireToken(symbol: Symbol): currency_stats {
    const token = this.stats(symbol).requireGet(symbol.code(), 'token with symbol does not exist')
    check(token.supply.symbol.value === symbol.value, 'symbol precision mismatch')
    return token
  }

  private changeSupply(token: currency_stats, units: i64): void {
    token.supply.amount += units
    this.stats(token.supply.symbol).update(token, SAME_PAYER)
  }

  private debit(owner: Name, quantity: Asset): void {
    const row = this.accounts(owner).requireGet(quantity.symbol.code(), 'no balance object found')
    check(row.balance.amount >= quantity.amount, 'overdrawn balance')
    this.accounts(owner).update(new account(Asset.sub(row.balance, quantity)), owner)
  }

  /** `payer` pays for the row's RAM if the owner has no row yet. */
  private credit(owner: Name, quantity: Asset, payer: Name): void {
    const row = this.accounts(owner).get(quantity.symbol.code())
    if (row) this.accounts(owner).update(new account(Asset.add(row.balance, quantity)), SAME_PAYER)
    else this.accounts(owner).store(new account(quantity), payer)
  }
}

function checkMemo(memo: string): void {
  check(String.UTF8.byteLength(memo) <= 256, 'memo has more than 256 bytes')
}
