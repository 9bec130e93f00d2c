/** An ESTree node, as far as this file looks into one. */
export interface Node {
  type: string
  start: number
  end: number
  // biome-ignore lint/suspicious/noExplicitAny: children are reached by their ESTree key
  [child: string]: any
}

export interface Pruned {
  code: string
  /** Every variable that the kept code reads, and every `variable.property`. */
  uses: Set<string>
}

/**
 * Keeps the top-level statements of a CommonJS bundle that the named exports need. Bundlers cannot do this
 * for CommonJS. `replacements` maps a top-level name to code that stands in for its declaration.
 */
export function pruneCommonJs(
  code: string,
  program: Node,
  exportNames: Iterable<string>,
  replacements: Readonly<Record<string, string>>,
): Pruned {
  const statements: Node[] = program.body
  const providers = new Map<string, Node[]>()
  for (const statement of statements) {
    for (const name of namesProvided(statement))
      providers.set(name, [...(providers.get(name) ?? []), statement])
  }

  const kept = new Map<Node, string>()
  const uses = new Set([...exportNames].map((name) => `exports.${name}`))
  for (const name of uses) {
    for (const statement of providers.get(name) ?? []) {
      const isReplaced = Object.hasOwn(replacements, name)
      kept.set(statement, isReplaced ? replacements[name]! : code.slice(statement.start, statement.end))
      if (!isReplaced) collectUses(statement, uses)
    }
  }
  return { code: statements.flatMap((statement) => kept.get(statement) ?? []).join('\n'), uses }
}

function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name
  const isPlainMember =
    node?.type === 'MemberExpression' && !node.computed && node.object.type === 'Identifier'
  return isPlainMember ? `${node.object.name}.${node.property.name}` : undefined
}

function namesProvided(statement: Node): string[] {
  if (statement.type === 'VariableDeclaration') return statement.declarations.map(({ id }: Node) => id.name)
  if (statement.id) return [statement.id.name]
  // `exports.X = …`, or an enum or namespace: `(function (X) { … })(exports.X || (exports.X = {}))`.
  const name = nameOf(statement.expression?.left ?? statement.expression?.arguments?.[0]?.left)
  return name ? [name] : []
}

function collectUses(node: Node, uses: Set<string>, outerParameters: readonly string[] = []): void {
  const parameters = [...outerParameters, ...(node.params ?? []).map(nameOf)]
  const name = nameOf(node)
  if (name && !parameters.includes(name)) uses.add(name)
  for (const [key, value] of Object.entries(node)) {
    if ((key === 'property' || key === 'key') && !node.computed) continue
    for (const child of [value].flat()) if (child?.type) collectUses(child, uses, parameters)
  }
}
