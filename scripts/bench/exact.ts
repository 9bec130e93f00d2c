import { join } from 'node:path'
import { generate } from 'abi2ts'
import { fixtureAbi, nameDigits } from './inputs.ts'
import { here, inTurns, type Row, runNode, scratch, timeRow } from './measure.ts'

const CALLS = 200

const COMPILERS = {
  '5.9': join(here, '../../node_modules/typescript/bin/tsc'),
  '7': join(here, '../../tests/node_modules/typescript-7/bin/tsc'),
}

/** The compiler remembers each literal that it has checked, so no two calls share one. */
function callOf(n: number): string {
  const name = (start: string): string => `'${start}${nameDigits(n)}'`
  const quantity = `'${n * 37}.${String(n * 13).padStart(4, '0')} XPR'`
  const auth = `[{ actor: ${name('signer')}, permission: 'active' }]`
  const lines = `[{ item: ${n * 1_000_003}n, count: ${n} }, { item: '${n * 7919}', count: ${n + CALLS} }]`
  const delivery = `['pickup', { store: ${name('store')} }]`
  const calls = [
    `token.transfer(${auth}, { from: ${name('alice')}, to: ${name('bob.')}, quantity: ${quantity}, memo: 'no. ${n}' })`,
    `shop.order_place(${auth}, { buyer: ${name('buyer')}, lines: ${lines}, delivery: ${delivery}, coupon: '', tip: ${quantity} })`,
    `token.issue(${auth}, { to: ${name('issuer')}, quantity: ${quantity}, memo: '' })`,
    `shop.price(${auth}, { id: ${n * 104_729} })`,
  ]
  return calls[n % calls.length]!
}

/** Makes a project with or without `exact`. Both have codecs, so they differ only in the checks. */
function exactProject(exact: boolean): string {
  const moduleOf = (fixture: string, account: string): string =>
    generate(fixtureAbi(fixture), { account, codecs: true, exact, tokens: { XPR: 4 } }).code
  const calls = Array.from({ length: CALLS }, (_, n) => callOf(n))
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [] }
  const compilerOptions = { ...options, target: 'es2020', module: 'esnext', moduleResolution: 'bundler' }
  return scratch({
    'shop.ts': moduleOf('shop', 'shop'),
    'token.ts': moduleOf('eosio.token', 'token'),
    'main.ts': ["import { shop } from './shop'", "import { token } from './token'", ...calls].join('\n'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
}

export async function benchExact(): Promise<Row[]> {
  const [exactDir, plainDir] = [exactProject(true), exactProject(false)]
  const rows: Row[] = []
  for (const [version, tsc] of Object.entries(COMPILERS)) {
    const { exact, plain } = await inTurns(7, {
      exact: () => runNode([tsc], exactDir).time,
      plain: () => runNode([tsc], plainDir).time,
    })
    rows.push(
      timeRow(`\`tsc\` ${version} on ${CALLS} \`exact\` builder calls`, exact, plain, 1.5, 'without `exact`'),
    )
  }
  return rows
}
