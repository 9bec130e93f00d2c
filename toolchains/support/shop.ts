import { nameValue, serveChain } from '../../tests/support/node/chain.ts'
import { fixtureText } from '../../tests/support/project/paths.ts'

/** A node whose `settings` table holds `{ owner: 'alice', fee: 1.5 }`. */
export function serveShop() {
  const hex = '0000000000855c34000000000000f83f'
  return serveChain([{ table: 'settings', scope: nameValue('shop'), primary: 0n, hex }])
}

export const SHOP_ABI = { 'shop.abi.json': fixtureText('shop') }

/** TypeScript that uses each part of a `--client` module. `check(options)` resolves to `CHECKED`. */
export const CHECK = {
  'check.ts': `
    import { Abi2tsError, CodecError } from 'abi2ts/runtime'
    import { shop, shop_client, shop_codecs, shop_pack } from './shop'

    function isRefused(): boolean {
      try {
        shop_codecs.types.pickup.encode({ store: 'Not A Name' })
        return false
      } catch (error) {
        return error instanceof CodecError && error instanceof Abi2tsError
      }
    }

    export async function check(options: Parameters<typeof shop_client>[0]) {
      const { line } = shop_codecs.types
      // @ts-expect-error
      shop.price([], { item: 7 })
      return {
        packed: shop_pack(shop.price([], { id: BigInt(7) })).data,
        note: line.decode(line.encode({ item: 1, count: 2, note: 'héllo 🌍' })).note,
        isRefused: isRefused(),
        settings: await shop_client(options).table('settings').first(),
      }
    }`,
}

export const CHECKED = {
  packed: '0700000000000000',
  note: 'héllo 🌍',
  isRefused: true,
  settings: { owner: 'alice', fee: 1.5 },
}

/** A program that prints what `check` gives. */
export const mainFor = (url, from = './check') => `
  import { check } from '${from}'
  check({ url: '${url}' }).then((result) => console.log(JSON.stringify(result)))`
