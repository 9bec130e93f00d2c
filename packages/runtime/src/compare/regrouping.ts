/** Regrouping is looked for only in structs with at most this many fields, nested ones included. */
const MAX_FIELDS = 500

interface Named {
  name: string
  isExtension: boolean
}

/** The fields of one struct, and a way to look into those that are structs themselves. */
export interface Nesting<Field> {
  fields: readonly Field[]
  /** The fields of a field's type, if that is a struct. */
  inside(field: Field): readonly Field[] | undefined
}

interface Place<Field> {
  field: Field
  parent: Place<Field> | undefined
}

interface Outline<Field> {
  /** The names of all fields. A struct's name comes before the names of its fields. */
  names: string[]
  /** The fields that are not looked into, in wire order. */
  leaves: Place<Field>[]
  /** For each outermost nested struct, the range of `leaves` that it covers. */
  spans: [start: number, end: number][]
}

/**
 * Finds out whether fields were only moved into or out of nested structs, which leaves the bytes as they were.
 * Extensions may have been appended too. If so, it returns the two lists of fields with their nesting flattened, for
 * the caller to compare. A name that occurs twice in a flat list is replaced by the field's new path, such as
 * `from.id`.
 */
export function findRegrouping<Field extends Named>(
  before: Nesting<Field>,
  after: Nesting<Field>,
): [Field[], Field[]] | undefined {
  const widths = ({ fields, inside }: Nesting<Field>): string =>
    fields.map((field) => inside(field)?.length).join()
  if (widths(before) === widths(after)) return undefined
  const old = outline(before)
  const current = old && outline(after)
  if (!current) return undefined
  const count = old.leaves.length
  const names = current.leaves.map(({ field }) => field.name)
  // A struct that is an extension is not looked into. It must not match a field of the same name that is no struct.
  const isKept = ({ field }: Place<Field>, i: number): boolean =>
    field.name === names[i] && !before.inside(field) === !after.inside(current.leaves[i]!.field)
  if (!old.leaves.every(isKept)) return undefined
  if (current.leaves.slice(count).some(({ field }) => !field.isExtension)) return undefined
  // If the outermost structs cover the same fields as before, any regrouping lies inside them. The caller finds it there.
  const spans = ({ spans }: Outline<Field>): string =>
    spans
      .flat()
      .map((at) => Math.min(at, count))
      .join()
  if (spans(old) === spans(current)) return undefined

  const repeated = new Set(names.filter((name, i) => names.indexOf(name) !== i))
  if (repeated.size > 0 && tradesPlaces(old, current)) return undefined
  const labels = current.leaves.map((leaf, i) => (repeated.has(names[i]!) ? pathOf(leaf) : names[i]!))
  const labelled = ({ leaves }: Outline<Field>): Field[] =>
    leaves.map(({ field }, i) => ({ ...field, name: labels[i]! }))
  return [labelled(old), labelled(current)]
}

function outline<Field extends Named>({ fields, inside }: Nesting<Field>): Outline<Field> | undefined {
  const found: Outline<Field> = { names: [], leaves: [], spans: [] }
  function add(field: Field, parent?: Place<Field>): boolean {
    if (found.names.push(field.name) > MAX_FIELDS) return false
    const place = { field, parent }
    const parts = field.isExtension ? undefined : inside(field)
    if (!parts) return found.leaves.push(place) > 0
    const start = found.leaves.length
    if (!parts.every((part) => add(part, place))) return false
    if (!parent) found.spans.push([start, found.leaves.length])
    return true
  }
  return fields.every((field) => add(field)) ? found : undefined
}

/**
 * Whether two nested structs have traded places. If they are of one type, their leaves look the same in either order,
 * so only the names of the fields that hold them can tell.
 */
function tradesPlaces<Field extends Named>(before: Outline<Field>, after: Outline<Field>): boolean {
  const shared = ({ names }: Outline<Field>, other: Outline<Field>): string => {
    const known = new Set(other.names)
    return JSON.stringify(names.filter((name) => known.has(name)))
  }
  if (shared(before, after) !== shared(after, before)) return true
  const positions = new Map(before.leaves.map((leaf, i) => [pathOf(leaf), i]))
  return after.leaves.some((leaf, i) => (positions.get(pathOf(leaf)) ?? i) !== i)
}

function pathOf({ field, parent }: Place<Named>): string {
  return parent ? `${pathOf(parent)}.${field.name}` : field.name
}
