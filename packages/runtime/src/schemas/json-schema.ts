import { describeValue } from '@abi2ts/text'
import type { Tokens } from '../codec/index.ts'
import { Abi2tsError } from '../errors/index.ts'
import { type Definition, type Definitions, type Fields, isExtension, shapeOf } from '../layout/index.ts'
import { type JsonSchema, leafSchema } from './leaves.ts'

/** The parts that each version of JSON Schema spells in its own way. */
interface Dialect {
  header: JsonSchema
  definitions: string
  leaf(schema: JsonSchema): JsonSchema
  nullable(schema: JsonSchema): JsonSchema
  pair(tag: string, value: JsonSchema): JsonSchema
}

const DRAFT_7: Dialect = {
  header: { $schema: 'http://json-schema.org/draft-07/schema#' },
  definitions: 'definitions',
  leaf: (schema) => schema,
  nullable: (schema) => ({ anyOf: [schema, { type: 'null' }] }),
  pair: (tag, value) => ({ items: [{ const: tag }, value] }),
}

function dialectOf(target: string): Dialect {
  switch (target) {
    case 'draft-07':
      return DRAFT_7
    case 'draft-2020-12':
      return {
        ...DRAFT_7,
        header: { $schema: 'https://json-schema.org/draft/2020-12/schema' },
        definitions: '$defs',
        // Some programs that take tool definitions refuse an array without `items`. This one allows anything, since a
        // reader that ignores `prefixItems` applies it to both items.
        pair: (tag, value) => ({ prefixItems: [{ const: tag }, value], items: {} }),
      }
    case 'openapi-3.0':
      return {
        header: {},
        definitions: 'definitions',
        leaf: ({ examples, ...schema }) =>
          examples ? { ...schema, example: (examples as string[])[0] } : schema,
        // In OpenAPI 3.0, `nullable` has an effect only beside `type`.
        nullable: (schema) =>
          schema.type
            ? { ...schema, nullable: true }
            : { anyOf: [schema, { type: 'object', nullable: true, enum: [null] }] },
        // OpenAPI 3.0 has no tuples, so the order of the tag and the value is not checked.
        pair: (tag, value) => ({ items: { anyOf: [{ type: 'string', enum: [tag] }, value] } }),
      }
    default:
      throw new Abi2tsError(
        `target: expected "draft-2020-12", "draft-07" or "openapi-3.0", got ${describeValue(target)}`,
      )
  }
}

// Many readers of schemas do not follow a `$ref`, so types are written out in place. Beyond these limits a `$ref` is
// used after all, because writing on could exhaust the stack, or double the schema's size at each level.
const MAX_INLINE_DEPTH = 24
const MAX_INLINE_PARTS = 5000

export interface JsonSchemaOptions {
  target: string
  tokens: Tokens
  description: string | undefined
}

/**
 * The JSON Schema of a type's input. It never refuses a value that the codec takes. It does take some that the codec
 * refuses, since it cannot check a key's checksum, a day of the month, a time's tick, the exact range of decimal text
 * or of an asset, a token's decimals, or the order of extensions.
 */
export function toJsonSchema(types: Definitions, root: Definition, options: JsonSchemaOptions): JsonSchema {
  const { target, tokens, description } = options
  const dialect = dialectOf(target)
  /** The types that are referred to, each with its key among the definitions. */
  const referred = new Map<string, string>()
  const open = new Set<string>()
  let parts = 0

  function schemaOf(given: string): JsonSchema {
    parts++
    const type = given.replace(/\$$/, '')
    if (!Object.hasOwn(types, type) || shapeOf(types, type).kind === 'leaf') return bodyOf(type)
    if (open.has(type) || referred.has(type) || open.size > MAX_INLINE_DEPTH || parts > MAX_INLINE_PARTS) {
      // The key becomes part of a URI, so a name with unusual characters is replaced by a number.
      if (!referred.has(type)) referred.set(type, /^[a-z][\w.]*$/i.test(type) ? type : `_${referred.size}`)
      return { $ref: `#/${dialect.definitions}/${referred.get(type)}` }
    }
    open.add(type)
    const schema = bodyOf(type)
    open.delete(type)
    return schema
  }

  function bodyOf(type: Definition): JsonSchema {
    const shape = shapeOf(types, type)
    switch (shape.kind) {
      case 'leaf':
        return dialect.leaf(leafSchema(shape.name, tokens))
      case 'optional':
        return dialect.nullable(schemaOf(shape.value))
      case 'array': {
        const { item, length } = shape
        return {
          type: 'array',
          items: schemaOf(item),
          ...(length !== undefined && { minItems: length, maxItems: length }),
        }
      }
      case 'struct':
        return structOf(shape.fields)
      case 'variant': {
        const pair = (tag: string): JsonSchema => ({
          type: 'array',
          ...dialect.pair(tag, schemaOf(tag)),
          minItems: 2,
          maxItems: 2,
        })
        return shape.members.length > 0 ? { anyOf: [...new Set(shape.members)].map(pair) } : { not: {} }
      }
    }
  }

  function structOf(fields: Fields): JsonSchema {
    const required = fields.filter(
      ([, type]) => !isExtension(type) && shapeOf(types, type).kind !== 'optional',
    )
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map(([name, type]) => [name, schemaOf(type)])),
      ...(required.length > 0 && { required: [...new Set(required.map(([name]) => name))] }),
    }
  }

  const schema = typeof root === 'string' ? schemaOf(root) : bodyOf(root)
  const definitions: [string, JsonSchema][] = []
  for (const [type, key] of referred) definitions.push([key, bodyOf(type)])
  return {
    ...dialect.header,
    ...schema,
    ...(description !== undefined && { description }),
    ...(definitions.length > 0 && { [dialect.definitions]: Object.fromEntries(definitions) }),
  }
}
