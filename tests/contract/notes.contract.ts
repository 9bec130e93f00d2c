// An AssemblyScript contract for proton-asc. It stores what it is sent.
import { Asset, Contract, Name, requireAuth, Table, TableStore } from 'proton-tsc'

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

@contract
export class Notes extends Contract {
  @action('add')
  add(owner: Name, tags: string[], id: u64, pinned: boolean, price: Asset): void {
    requireAuth(owner)
    const notes = new TableStore<Note>(this.receiver)
    notes.store(new Note(id, owner, price, tags, pinned), owner)
  }
}
