import ts from 'typescript'
import { expect, test } from 'vitest'
import { ENTRIES, entryTypes, OBJECTS } from '../support/project/entry-types.ts'

const { checker, exportsOf, typeOfObject } = entryTypes()

const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker))
const namesOf = (entries) => entries.map(([name]) => name)
const valuesOf = (entry) => [...exportsOf(entry)].filter(([, { flags }]) => flags & ts.SymbolFlags.Value)

/** The values of `abi2ts/runtime` that a program's own code uses. */
const FOR_USERS = /Error$|^networks$|^u256Key/
const usersValuesOf = (entry) =>
  valuesOf(entry).filter(([name]) => entry !== 'abi2ts/runtime' || FOR_USERS.test(name))

test.each([...ENTRIES, './shop'])('every export of %s has a doc comment', (entry) => {
  expect(namesOf([...exportsOf(entry)].filter(([, symbol]) => !docOf(symbol)))).toEqual([])
})

test('the values of abi2ts/runtime that are for generated code say so', () => {
  const internal = valuesOf('abi2ts/runtime').filter(([name]) => !FOR_USERS.test(name))
  expect(namesOf(internal.filter(([, symbol]) => !/generated\s+code/i.test(docOf(symbol))))).toEqual([])
})

test.each(ENTRIES)('every function that %s has for users shows an example', (entry) => {
  const functions = usersValuesOf(entry).filter(
    ([, symbol]) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0,
  )
  const hasExample = (symbol) => symbol.getJsDocTags(checker).some(({ name }) => name === 'example')
  expect(functions.length).toBeGreaterThan(0)
  expect(namesOf(functions.filter(([, symbol]) => !hasExample(symbol)))).toEqual([])
})

test.each(Object.keys(OBJECTS))('every member of %s has a doc comment', (name) => {
  const members = typeOfObject(name).getProperties()
  expect(members.length).toBeGreaterThan(0)
  expect(members.filter((member) => !docOf(member)).map((member) => member.name)).toEqual([])
})

test.each(['a table', 'a declared table', 'an index'])('`get` of %s says what a key may be', (name) => {
  const get = typeOfObject(name).getProperty('get')
  const tags = get.getJsDocTags(checker).map(({ text }) => ts.displayPartsToString(text))
  expect([docOf(get), ...tags].join(' ')).toMatch(/\bkey\b.*\b(?:bigint|name)\b/s)
})

/** What a declaration file may have to spell out, if a program exports a value of this type or a part of one. */
function partsOf(type) {
  // A builder is always written by its alias. Its constraints, like those of `N_at`, are private.
  if (type.aliasSymbol?.name === 'Builder') return []
  const ofSignature = (signature) => [
    signature.getReturnType(),
    ...signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
    ...(signature.typeParameters ?? []).flatMap((parameter) => parameter.getConstraint() ?? []),
  ]
  if (type.isUnionOrIntersection()) return type.types
  if (!(type.flags & ts.TypeFlags.Object)) return []
  const typeArguments = type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []
  if (checker.isTupleType(type) || /[\\/]lib\.[\w.]+\.d\.ts$/.test(fileOf(type))) return typeArguments
  return [
    ...typeArguments,
    ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((info) => info.type),
    ...[...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap(ofSignature),
  ]
}

const fileOf = (type) => type.symbol?.declarations?.[0]?.getSourceFile().fileName ?? ''

// With `declaration: true`, the compiler writes a private type alias out in full, but fails on a private interface or
// class with TS4023.
test.each(['abi2ts', 'abi2ts/runtime', 'abi2ts/values', 'abi2ts/dynamic', 'abi2ts/vert', './shop'])(
  'a program can name every type that it gets from %s',
  (entry) => {
    const nameable = new Set([entry, 'abi2ts/runtime'].flatMap((from) => [...exportsOf(from).values()]))
    for (const symbol of nameable)
      for (const member of symbol.flags & ts.SymbolFlags.Namespace ? checker.getExportsOfModule(symbol) : [])
        nameable.add(member)
    const values = usersValuesOf(entry)
    // Generic methods make new types without end, so the walk stops at a depth.
    const depths = new Map(values.map(([, symbol]) => [checker.getTypeOfSymbol(symbol), 0]))
    for (const [type, depth] of depths)
      for (const part of depth < 12 ? partsOf(type) : []) if (!depths.has(part)) depths.set(part, depth + 1)
    const hidden = [...depths.keys()]
      .filter((type) => fileOf(type).includes('/abi2ts/dist/'))
      .map(({ symbol }) => symbol)
      .filter(
        (symbol) => symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class) && !nameable.has(symbol),
      )
    expect(depths.size).toBeGreaterThan(values.length)
    expect([...new Set(hidden.map(({ name }) => name))].sort()).toEqual([])
  },
)
