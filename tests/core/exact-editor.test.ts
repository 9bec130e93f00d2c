import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { generate } from '../support/abi/modules.ts'
import { fixture, root, scratchDir } from '../support/project/paths.ts'

const COMPLETIONS = [
  ['shop.order_place([], { » })', ['buyer', 'coupon', 'delivery', 'lines', 'tip']],
  ["shop.order_place([], { buyer: 'alice', » })", ['coupon', 'delivery', 'lines', 'tip']],
  ["shop.order_place([], { buyer: 'ALICE', » })", ['coupon', 'delivery', 'lines', 'tip']],
  ['shop.order_place([], { lines: [{ item: 1, » }] })', ['count', 'note']],
  ["shop.order_place([], { delivery: ['»'] })", ['parcel', 'pickup']],
  ['shop.price([{ » }], { id: 1 })', ['actor', 'permission']],
  ["shop.price([{ actor: 'a', permission: '»' }], { id: 1 })", ['active', 'owner']],
  ["token.transfer([], { from: 'a', to: 'b', quantity: '»', memo: '' })", []],
  ["token.transfer([], { from: 'A»', to: 'b', quantity: '1 A', memo: '' })", []],
  ["token.transfer([{ actor: '»', permission: 'active' }], transfer)", []],
  ["token_at('»')", []],
  ["shop_build('»')", ['order.place', 'price']],
  ["shop_build('order.place', [], { buyer: 'alice', » })", ['coupon', 'delivery', 'lines', 'tip']],
  ['const retire: typeof token.retire = (auth, data) => data.»', ['memo', 'quantity']],
]

const HOVERS = [
  [
    "token.»transfer([{ actor: 'a', permission: 'b' }], { from: 'a', to: 'b', quantity: '1 A', memo: '' })",
    /^\(property\) transfer: <never, never, Checks<"transfer", token_Rules>>\(authorization: readonly AuthorizationInput\[\], data: {\n[^}]*}\) => {\n.* Pay `quantity` to `to`$/s,
  ],
  [
    "token.transfer([], { from: 'a', to: 'b', »quantity: '1 A', memo: '' })",
    /^\(property\) quantity: .* `asset`, such as `"1.0000 XPR"`$/,
  ],
]

const PRELUDE = `import { shop, shop_build } from './shop'
import { token, token_at, type TransferInput } from './token'
declare const transfer: TransferInput
`

const moduleOf = (name, account) => generate(fixture(name), { account, exact: true }).code
const dir = scratchDir({ 'shop.ts': moduleOf('shop', 'shop'), 'token.ts': moduleOf('eosio.token', 'token') })
const file = join(dir, 'use.ts')
let text = ''

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    types: [],
    lib: ['lib.es2020.d.ts'],
    module: ts.ModuleKind.Preserve,
    paths: { 'abi2ts/runtime': [join(root, 'dist/runtime.d.ts')] },
  }),
  getScriptFileNames: () => [file],
  getScriptVersion: (path) => (path === file ? text : ''),
  getScriptSnapshot: (path) =>
    ts.ScriptSnapshot.fromString(path === file ? text : (ts.sys.readFile(path) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
})

/** Types the code into the file, and gives the position of its `»`. */
function cursorIn(code) {
  text = PRELUDE + code.replace('»', '')
  return PRELUDE.length + code.indexOf('»')
}

test.each(COMPLETIONS)('in %s editors offer %j', (code, wanted) => {
  const offered = service.getCompletionsAtPosition(file, cursorIn(code), {})?.entries ?? []
  expect(offered.map(({ name }) => name).sort()).toEqual(wanted)
})

test.each(HOVERS)('the hover of %s is short, and has the documentation', (code, wanted) => {
  const { displayParts, documentation } = service.getQuickInfoAtPosition(file, cursorIn(code))
  expect([displayParts, documentation].map(ts.displayPartsToString).join(' ')).toMatch(wanted)
})

test.each(['token.transfer([], »)', "token.transfer([], { from: 'a' }»)", 'token.transfer(»)'])(
  'the signature help of %s shows the fields',
  (code) => {
    const [{ parameters }] = service.getSignatureHelpItems(file, cursorIn(code), {}).items
    const [authorization, data] = parameters.map(({ displayParts, documentation }) =>
      [displayParts, documentation].map(ts.displayPartsToString).join(' '),
    )
    expect(authorization).toContain("[{ actor: 'alice', permission: 'active' }]")
    expect(data).toMatch(/^data: { from: string.*; to: string.*; quantity: string.*; memo: string; }/)
  },
)
