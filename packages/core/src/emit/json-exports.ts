import { StructureKind, VariableDeclarationKind } from 'ts-morph'
import { jsonValue } from './default-export.ts'
import { printDeclarations } from './module.ts'

/** JavaScript that exports each value under its key, which must be an identifier. Bundlers drop the unused ones. */
export function emitJsonExports(values: Readonly<Record<string, unknown>>): string {
  return printDeclarations(
    Object.entries(values).map(([name, value]) => ({
      kind: StructureKind.VariableStatement,
      declarationKind: VariableDeclarationKind.Const,
      isExported: true,
      declarations: [{ name, initializer: jsonValue(value) }],
    })),
  )
}
