// A small shop for proton-asc. The actions after `quote` sell nothing: each shows one thing that a chain does.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no type imports
import {
  Action,
  Asset,
  Checksum256,
  Contract,
  check,
  getSender,
  hasAuth,
  Name,
  PermissionLevel,
  print,
  readActionData,
  requireAuth,
  requireRecipient,
  Singleton,
  Table,
  TableStore,
  U128,
  U256,
} from 'proton-tsc'
import { sendTransferToken } from 'proton-tsc/token'
import * as env from './env'

const TOKEN = Name.fromString('eosio.token')

@table('settings', singleton)
export class Settings extends Table {
  constructor(
    public price: Asset = new Asset(),
    public stock: u32 = 0,
  ) {
    super()
  }
}

@table('credits')
export class Credit extends Table {
  constructor(
    public owner: Name = new Name(),
    public balance: Asset = new Asset(),
  ) {
    super()
  }

  @primary
  get primary(): u64 {
    return this.owner.N
  }
}

@table('orders')
export class Order extends Table {
  constructor(
    public id: u64 = 0,
    public buyer: Name = new Name(),
    public count: u32 = 0,
    public total: Asset = new Asset(),
  ) {
    super()
  }

  @primary
  get primary(): u64 {
    return this.id
  }

  @secondary
  get byBuyer(): u64 {
    return this.buyer.N
  }

  set byBuyer(_value: u64) {}

  @secondary
  get byTotal(): U128 {
    return new U128(this.total.amount, 1)
  }

  set byTotal(_value: U128) {}

  @secondary
  get byWeight(): f64 {
    return f64(this.count) * 0.3 - 1
  }

  set byWeight(_value: f64) {}
}

@table('notes')
export class Note extends Table {
  constructor(
    public id: u64 = 0,
    public owner: Name = new Name(),
    public price: Asset = new Asset(),
    public tags: string[] = [],
    public pinned: boolean = false,
  ) {
    super()
  }

  @primary
  get primary(): u64 {
    return this.id
  }
}

// One index for each way to make a U256.
@table('refs')
export class Ref extends Table {
  constructor(
    public id: u64 = 0,
    public hash: Checksum256 = new Checksum256(),
  ) {
    super()
  }

  @primary
  get primary(): u64 {
    return this.id
  }

  @secondary
  get byNumber(): U256 {
    return new U256(this.id, 2, 3, 4)
  }

  set byNumber(_value: U256) {}

  @secondary
  get byHash(): U256 {
    return U256.fromBytes(this.hash.data)
  }

  set byHash(_value: U256) {}

  @secondary
  get byBigEndian(): U256 {
    return U256.fromBytesBE(this.hash.data)
  }

  set byBigEndian(_value: U256) {}
}

let runs = 0

function say(words: string[]): void {
  print(words.join(' '))
}

@contract
export class Shop extends Contract {
  settings: Singleton<Settings> = new Singleton<Settings>(this.receiver)
  credits: TableStore<Credit> = new TableStore<Credit>(this.receiver)
  orders: TableStore<Order> = new TableStore<Order>(this.receiver)

  @action('open')
  open(price: Asset, stock: u32): void {
    requireAuth(this.receiver)
    this.settings.set(new Settings(price, stock), this.receiver)
  }

  @action('transfer', notify)
  transfer(from: Name, to: Name, quantity: Asset, memo: string): void {
    if (this.firstReceiver.N !== TOKEN.N || to.N !== this.receiver.N) return
    const credit = this.credits.get(from.N)
    const balance = credit ? Asset.add(credit.balance, quantity) : quantity
    this.credits.set(new Credit(from, balance), memo.startsWith('bill me') ? from : this.receiver)
    say(['credited', from.toString()])
  }

  @action('buy')
  buy(buyer: Name, id: u64, count: u32): Asset {
    requireAuth(buyer)
    const total = this.quote(count)
    this.orders.store(new Order(id, buyer, count, total), buyer)

    const credit = this.credits.requireGet(buyer.N, 'pay first')
    check(credit.balance.amount >= total.amount, 'not enough credit')
    this.credits.update(new Credit(buyer, Asset.sub(credit.balance, total)), this.receiver)

    const settings = this.settings.get()
    check(settings.stock >= count, 'sold out')
    this.settings.set(new Settings(settings.price, settings.stock - count), this.receiver)
    return total
  }

  @action('give')
  give(id: u64, to: Name): void {
    const order = this.orders.requireGet(id, 'no such order')
    requireAuth(order.buyer)
    order.buyer = to
    this.orders.update(order, this.receiver)
  }

  @action('refund')
  refund(id: u64): void {
    const order = this.orders.requireGet(id, 'no such order')
    requireAuth(order.buyer)
    this.orders.remove(order)
    sendTransferToken(TOKEN, this.receiver, order.buyer, order.total, 'refund')
  }

  @action('quote')
  quote(count: u32): Asset {
    check(count > 0, 'count must be positive')
    const price = this.settings.get().price
    return new Asset(price.amount * count, price.symbol)
  }

  @action('addnote')
  addnote(owner: Name, tags: string[], id: u64, pinned: boolean, price: Asset): void {
    requireAuth(owner)
    const notes = new TableStore<Note>(this.receiver, owner)
    notes.store(new Note(id, owner, price, tags, pinned), owner)
  }

  @action('addref')
  addref(id: u64, hash: Checksum256, payer: Name): u64 {
    const refs = new TableStore<Ref>(this.receiver)
    refs.store(new Ref(id, hash), payer)
    return id
  }

  @action('fail')
  fail(way: u8, code: u64): void {
    const text = changetype<usize>(String.UTF8.encode('sold out', true))
    print('failing')
    env.eosio_assert(way !== 0, text)
    env.eosio_assert_message(way !== 1, text, 8)
    env.eosio_assert_code(way !== 2, code)
    if (way === 3) env.eosio_exit(0)
    unreachable()
  }

  /** Notifies accounts, and calls itself inline as `actor`, `depth` levels deep. */
  @action('relay')
  relay(notify: Name[], actor: Name, depth: u8): void {
    runs++
    say([
      runs.toString(),
      getSender().toString(),
      hasAuth(actor).toString(),
      env.transaction_size().toString(),
    ])
    for (let i = 0; i < notify.length; i++) requireRecipient(notify[i])
    if (depth === 0) return
    const data = readActionData()
    data[data.length - 1] = depth - 1
    const again = new Action(this.receiver, this.action, [new PermissionLevel(actor)], data)
    again.send()
  }

  @action('signed')
  signed(actor: Name, permission: Name): void {
    env.require_auth2(actor.N, permission.N)
  }

  /** Prints the transaction's header, the transaction, and one of its actions, each read into `room` bytes. */
  @action('inspect')
  inspect(type: u32, index: u32, room: u32): void {
    const transaction = new Array<u8>(room)
    const action = new Array<u8>(room)
    say([
      env.expiration().toString(),
      env.tapos_block_num().toString(),
      env.tapos_block_prefix().toString(),
      env.read_transaction(transaction.dataStart, room).toString(),
      transaction.join(','),
      env.get_action(type, index, action.dataStart, room).toString(),
      action.join(','),
    ])
  }

  @action('ping')
  ping(to: Name): void {
    requireRecipient(to)
  }

  @action('echo')
  echo(text: string): string {
    return text
  }

  /** Stores any bytes as a row. */
  @action('put')
  put(scope: u64, table: Name, id: u64, row: u8[]): void {
    env.db_store_i64(scope, table.N, this.receiver.N, id, row.dataStart, row.length)
  }

  /** Returns the ids of this buyer's and the next buyer's first orders, and whether two searches gave one iterator. */
  @action('seek')
  seek(buyer: Name): string {
    const self = this.receiver.N
    const table = Name.fromString('orders').N
    const key: u64[] = [buyer.N]
    const found: u64[] = [0, 0, 0]
    env.db_idx64_find_secondary(self, self, table, key.dataStart, found.dataStart)
    env.db_idx64_upperbound(self, self, table, key.dataStart, found.dataStart + 8)
    const first = env.db_find_i64(self, self, table, found[0])
    found[2] = first === env.db_find_i64(self, self, table, found[0]) ? 1 : 0
    return found.join(' ')
  }
}
