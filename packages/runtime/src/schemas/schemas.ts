import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type { Tokens } from '../codec/index.ts'
import { type Definition, definedType, type Layout, type LeafWriters } from '../layout/index.ts'
import { findIssues } from './issues.ts'
import { toJsonSchema } from './json-schema.ts'

/**
 * A Standard Schema and a Standard JSON Schema in one, as form libraries, HTTP validators and tool definitions take
 * it. Validation is synchronous and converts nothing: a valid value is returned as it was given.
 * @example token_schemas.actions.unlock['~standard'].validate({ id: 7 }) // { value: { id: 7 } }
 */
export interface Schema<Input> {
  /** The members that the two standards define: `validate` and `jsonSchema`. */
  readonly '~standard': Omit<StandardSchemaV1.Props<Input, Input>, 'validate'> &
    StandardJSONSchemaV1.Props<Input, Input> & {
      readonly validate: (
        value: unknown,
        options?: StandardSchemaV1.Options | undefined,
      ) => StandardSchemaV1.Result<Input>
    }
}

/** For generated code: what `createSchemas` needs besides the layout. */
export interface SchemaSettings {
  /** The writers of the builtins that the layout uses. A bundle then holds no others. */
  writers: LeafWriters
  /** The summary of each action's Ricardian contract, which becomes its schema's description. */
  summaries?: Readonly<Record<string, string>>
  /** The decimals that an asset or symbol of each token must have. */
  tokens?: Tokens
}

/** For generated code: makes a schema for each action and type of a layout. */
export function createSchemas<Schemas>(layout: Layout, settings: SchemaSettings): Schemas {
  const { writers, summaries = {}, tokens = {} } = settings
  const { types } = layout

  function schemaOf(type: Definition, description?: string): Schema<unknown> {
    const convert = ({ target }: StandardJSONSchemaV1.Options): Record<string, unknown> =>
      toJsonSchema(types, type, { target, tokens, description })
    return {
      '~standard': {
        version: 1,
        vendor: 'abi2ts',
        validate(value) {
          const issues = findIssues(types, type, value, writers, tokens)
          return issues.length > 0 ? { issues } : { value }
        },
        jsonSchema: { input: convert, output: convert },
      },
    }
  }

  const actions = Object.entries(layout.actions).map(([name, type]) => [
    name,
    schemaOf(type, Object.hasOwn(summaries, name) ? summaries[name] : undefined),
  ])
  const named = Object.keys(types).map((name) => [name, schemaOf(definedType(types, name))])
  return { actions: Object.fromEntries(actions), types: Object.fromEntries(named) } as Schemas
}
