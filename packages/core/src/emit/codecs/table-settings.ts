import { Abi2tsError } from '@abi2ts/runtime/errors'
import { quote } from '@abi2ts/text'
import type { TableOptions } from '../../options/facts.ts'
import { hasNumericKey } from '../../resolve/client-facts.ts'
import type { Entry } from '../../resolve/model.ts'
import { didYouMean } from '../../suggest.ts'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { objectType } from '../module.ts'
import { type Code, inlineObject, object, type Property, property } from '../syntax.ts'

/** What the config declares, by table, checked against the ABI. */
export function declaredTables({ contract, account, tables = {} }: Context): Map<string, TableOptions> {
  const names = contract.tables.map(({ name }) => name)
  const missing = Object.keys(tables).find((name) => !names.includes(name))
  if (missing === undefined) return new Map(Object.entries(tables))
  const hint = didYouMean(missing, names)
  throw new Abi2tsError(`tables: the ABI of ${quote(account)} has no table ${quote(missing)}.${hint}`)
}

function indexesOf({ indexes = {} }: TableOptions): [string, NonNullable<TableOptions['indexes']>[string]][] {
  return Object.entries(indexes).filter(([, index]) => index !== undefined)
}

/** The properties of one table's declaration. They serve as a value or as a type, depending on what `group` builds. */
function membersOf(options: TableOptions, group: (members: Property[]) => Code): Property[] {
  const kinds = (['scope', 'key'] as const).flatMap((name): Property[] => {
    const kind = options[name]
    return kind ? [[name, stringLiteral(kind)]] : []
  })
  const indexes = indexesOf(options).map(
    ([name, { position, type }]): Property => [
      name,
      inlineObject([property(['position', String(position)]), property(['type', stringLiteral(type)])]),
    ],
  )
  return indexes.length > 0 ? [...kinds, ['indexes', group(indexes)]] : kinds
}

/** The type argument of the runtime's `DeclaredClient`. */
export function declarationsType(declared: ReadonlyMap<string, TableOptions>): Code {
  const group = (members: Property[]): Code => objectType(members.map(([name, type]) => ({ name, type })))
  return group([...declared].map(([name, options]) => [name, group(membersOf(options, group))]))
}

/** The client's settings for each table that has any, or `undefined` if none has. */
export function tableSettings(
  tables: readonly Entry[],
  declared: ReadonlyMap<string, TableOptions>,
): Code | undefined {
  const group = (members: Property[]): Code => object(members.map(property))
  const settings = tables.flatMap((table): Property[] => {
    const options = declared.get(table.name)
    const members = membersOf(options ?? {}, group)
    if (!options?.key && hasNumericKey(table)) members.unshift(['hasNumericKey', 'true'])
    if (options) return [[table.name, group(members)]]
    return members.length > 0 ? [[table.name, inlineObject(members.map(property))]] : []
  })
  return settings.length > 0 ? group(settings) : undefined
}
