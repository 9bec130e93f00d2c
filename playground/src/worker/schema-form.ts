import { MAX_DEPTH } from '@abi2ts/runtime/codec'
import { type Definitions, isExtension, shapeOf } from '@abi2ts/runtime/layout'
import { type Control, type Form, type Leaf, MAX_VALUES } from '../try/form.ts'

/** The keywords of JSON Schema that a generated module's schemas use. */
export interface JsonSchema {
  $ref?: string
  $defs?: Record<string, JsonSchema>
  type?: string
  description?: string
  examples?: string[]
  pattern?: string
  not?: JsonSchema
  anyOf?: JsonSchema[]
  properties?: Record<string, JsonSchema>
  items?: JsonSchema
  minItems?: number
  prefixItems?: [tag: { const: string }, value: JsonSchema]
}

/**
 * No value is valid for an unknown type. Counting it as large makes example values avoid it where they have a
 * choice.
 */
const UNKNOWN_SIZE = 100

/**
 * Builds the form for a JSON Schema. `types`, from the module's layout, supplies what the schema does not say:
 * the names of the types, the order of the fields, and which fields are extensions.
 */
export function formOf(schema: JsonSchema, types: Definitions, root: string): Form {
  const pending = new Map([[root, schema]])
  const controls = new Map<string, Control>()
  const size = Number.POSITIVE_INFINITY

  function part(type: string, partSchema: JsonSchema): string {
    if (!pending.has(type)) pending.set(type, partSchema)
    return type
  }

  function controlOf(type: string, given: JsonSchema): Control {
    if (isExtension(type))
      return { kind: 'optional', value: part(type.slice(0, -1), given), isExtension: true, size }
    const own = given.$ref ? schema.$defs![given.$ref.slice('#/$defs/'.length)]! : given
    const shape = shapeOf(types, type)
    if (shape.kind === 'struct') {
      const fields = shape.fields.map(([name, type]) => [name, part(type, own.properties![name]!)] as const)
      return { kind: 'struct', fields, size }
    }
    if (shape.kind === 'array')
      return { kind: 'array', item: part(shape.item, own.items!), length: own.minItems, size }
    if (shape.kind === 'optional')
      return { kind: 'optional', value: part(shape.value, own.anyOf![0]!), isExtension: false, size }
    if (shape.kind === 'variant' && own.anyOf) {
      const members = own.anyOf.map(({ prefixItems }) => part(prefixItems![0].const, prefixItems![1]))
      return { kind: 'variant', members, size }
    }
    const isName = shape.kind === 'leaf' && shape.name === 'name'
    return { ...leafOf(own), ...(isName && { input: 'name' }), size }
  }

  for (const [type, given] of pending) controls.set(type, controlOf(type, given))
  measure(controls)
  return { root, controls }
}

function leafOf({ type, anyOf, not, pattern, examples, description: hint = '' }: JsonSchema): Leaf {
  const leaf = (input: Leaf['input'], example: string): Leaf => ({ kind: 'leaf', input, example, hint })
  if (not) return leaf('unknown', '')
  if (type === 'boolean') return leaf('boolean', 'false')
  if (type === 'integer' || anyOf) return leaf('integer', '1')
  if (type === 'number') return leaf('float', '1.5')
  return pattern ? leaf('line', examples?.[0] ?? '') : leaf('text', 'hello')
}

/**
 * Works out the `size` of each control. All sizes start as infinite, and each round lowers those that it can,
 * until none changes. The size of a type that must contain itself stays infinite.
 */
function measure(controls: ReadonlyMap<string, Control>): void {
  const sizeOf = (type: string): number => controls.get(type)!.size
  function contentSize(control: Control): number {
    switch (control.kind) {
      case 'leaf':
        return control.input === 'unknown' ? UNKNOWN_SIZE : 0
      case 'optional':
        return 0
      case 'array':
        return control.length ? control.length * sizeOf(control.item) : 0
      case 'struct':
        return control.fields.reduce((sum, [, type]) => sum + sizeOf(type), 0)
      case 'variant':
        return control.members.reduce(
          (least, type) => Math.min(least, sizeOf(type)),
          Number.POSITIVE_INFINITY,
        )
    }
  }

  const partsFirst = [...controls.values()].reverse()
  for (let round = 0, hasChanged = true; hasChanged && round <= MAX_DEPTH; round++) {
    hasChanged = false
    for (const control of partsFirst) {
      const content = contentSize(control)
      const size = Number.isFinite(content) ? Math.min(content, MAX_VALUES) + 1 : content
      hasChanged ||= size !== control.size
      control.size = size
    }
  }
}
