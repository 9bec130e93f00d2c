import { StructureKind } from 'ts-morph'
import { printDeclarations } from './module.ts'

/** JavaScript that exports each `name` a second time, as `alias`. Both must be identifiers. */
export function emitExportAliases(aliases: readonly { name: string; alias: string }[]): string {
  return printDeclarations(
    aliases.map((specifier) => ({ kind: StructureKind.ExportDeclaration, namedExports: [specifier] })),
  )
}
