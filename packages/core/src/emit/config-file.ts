import { StructureKind } from 'ts-morph'
import { stringLiteral } from './escape.ts'
import { printDeclarations } from './module.ts'
import { type Code, call, inlineObject, object, property, tallList } from './syntax.ts'

/** The text of an `abi2ts.config.ts` that lists `contracts`. */
export function emitConfigFile(
  settings: Readonly<Record<string, string | boolean>>,
  contracts: readonly Readonly<Record<string, string>>[],
): string {
  const properties = (record: typeof settings): Code[] =>
    Object.entries(record).map(([key, value]) =>
      property([key, typeof value === 'string' ? stringLiteral(value) : String(value)]),
    )
  const entries = tallList(contracts.map((contract) => inlineObject(properties(contract))))
  const expression = call('defineConfig', object([...properties(settings), property(['contracts', entries])]))
  return printDeclarations([
    { kind: StructureKind.ImportDeclaration, namedImports: ['defineConfig'], moduleSpecifier: 'abi2ts' },
    { kind: StructureKind.ExportAssignment, isExportEquals: false, expression },
  ])
}
