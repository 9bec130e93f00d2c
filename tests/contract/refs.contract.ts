// An AssemblyScript contract for proton-asc, with an index for each way to make a U256, and each way to fail.

// biome-ignore lint/style/useImportType: AssemblyScript has no type imports
import { Checksum256, Contract, Name, Table, TableStore, U256 } from 'proton-tsc'
import { eosio_assert, eosio_assert_code, eosio_assert_message } from './env'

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

@contract
export class Refs extends Contract {
  @action('add')
  add(id: u64, hash: Checksum256, payer: Name): void {
    const refs = new TableStore<Ref>(this.receiver)
    refs.store(new Ref(id, hash), payer)
  }

  @action('fail')
  fail(way: u8): void {
    const text = changetype<usize>(String.UTF8.encode('sold out', true))
    eosio_assert(way !== 0, text)
    eosio_assert_message(way !== 1, text, 8)
    eosio_assert_code(false, u64.MAX_VALUE - 1)
  }
}
