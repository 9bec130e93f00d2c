import { Asset, Name, Table, TimePointSec } from 'proton-tsc'

// The name of each class becomes the name of a struct in the ABI.

/** How much of one token an account holds. The scope is that account. */
@table('accounts')
export class account extends Table {
  constructor(public balance: Asset = new Asset()) {
    super()
  }

  @primary
  get primary(): u64 {
    return this.balance.symbol.code()
  }
}

/** How much of a token exists. The scope is the token's code, such as XPR. */
@table('stat')
export class currency_stats extends Table {
  constructor(
    public supply: Asset = new Asset(),
    public max_supply: Asset = new Asset(),
    public issuer: Name = new Name(),
  ) {
    super()
  }

  @primary
  get primary(): u64 {
    return this.supply.symbol.code()
  }
}

/** Tokens that their owner has locked away. The scope is the contract's account. */
@table('locks')
export class locked extends Table {
  constructor(
    public id: u64 = 0,
    public owner: Name = new Name(),
    public quantity: Asset = new Asset(),
    public until: TimePointSec = new TimePointSec(),
  ) {
    super()
  }

  @primary
  get primary(): u64 {
    return this.id
  }

  // The first secondary index has position 2, because the primary key is position 1.
  @secondary
  get byOwner(): u64 {
    return this.owner.N
  }

  set byOwner(value: u64) {
    this.owner = new Name(value)
  }
}
