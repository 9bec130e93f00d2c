import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { generate } from '../abi/modules.ts'
import { installedProject } from './installed.ts'
import { fixture, root } from './paths.ts'

export const ENTRIES = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => `abi2ts${entry.slice(1)}`)

/** The types of the objects that users read and write most. */
export const OBJECTS = {
  'a client': 'typeof client',
  "a client's options": 'Given<typeof shop.shop_client>',
  'a table': 'typeof settings',
  'a declared table': 'typeof orders',
  'an index': 'typeof buyers',
  'the options of `all`': 'Given<typeof settings.all>',
  'a page': 'Awaited<ReturnType<typeof settings.page>>',
  'a codec': 'typeof shop.shop_codecs.actions.price',
  'an event': "Extract<shop.shop_Event, { name: 'price' }>",
  'a config': "import('abi2ts').Config",
  "a config's file": "import('abi2ts').FileContract",
  "a config's account": "import('abi2ts').ChainContract",
  'the options of `generate`': "import('abi2ts').GenerateOptions",
  "a plugin's options": "import('abi2ts/vite').Options",
  'a loaded contract': "import('abi2ts/dynamic').LoadedContract",
  'state history': "ReturnType<typeof import('abi2ts/dynamic').stateHistory>",
}

const OBJECTS_FILE = `import * as shop from './shop'
type Given<F extends (options: never) => unknown> = NonNullable<Parameters<F>[0]>
const client = shop.shop_client()
const settings = client.table('settings')
const orders = client.table('orders')
const buyers = orders.by('buyer')
export interface Objects {
${Object.entries(OBJECTS)
  .map(([name, type]) => `${JSON.stringify(name)}: ${type}`)
  .join('\n')}
}`

/** The compiler's view of the packed package's entries, and of `./shop`, a module with every switch. */
export function entryTypes() {
  const specifiers = [...ENTRIES, './shop', './objects']
  const tables = { orders: { key: 'uint64', indexes: { buyer: { position: 2, type: 'name' } } } }
  const options = { account: 'shop', exact: true, client: true, schemas: true, tables }
  const dir = installedProject({
    'shop.ts': generate(fixture('shop'), options).code,
    'objects.ts': OBJECTS_FILE,
    'main.ts': specifiers.map((specifier) => `import '${specifier}'`).join('\n'),
  })
  const main = join(dir, 'main.ts')
  const settings = { strict: true, types: [], lib: ['lib.es2020.d.ts'], module: ts.ModuleKind.Preserve }
  const program = ts.createProgram([main], settings)
  const checker = program.getTypeChecker()
  const { statements } = program.getSourceFile(main)
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  /** The symbols that an entry exports, by name. */
  function exportsOf(specifier) {
    const module = checker.getSymbolAtLocation(statements[specifiers.indexOf(specifier)].moduleSpecifier)
    return new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolved(symbol)]))
  }

  const objects = checker.getDeclaredTypeOfSymbol(exportsOf('./objects').get('Objects'))
  return { checker, exportsOf, typeOfObject: (name) => checker.getTypeOfSymbol(objects.getProperty(name)) }
}
