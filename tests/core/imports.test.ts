import ts from 'typescript-5.0'
import { expect, test } from 'vitest'
import { generateImport } from '../../packages/core/src/generate.ts'
import { wildAbi } from '../support/abi/abis.ts'
import { corpusAbis } from '../support/abi/corpus.ts'
import { evaluate, generate } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { fixture, fixtureNames } from '../support/project/paths.ts'
import { typeErrors } from '../support/project/tsc.ts'

function exportsOf(code) {
  const values = []
  const types = []
  for (const node of ts.createSourceFile('m.ts', code, ts.ScriptTarget.Latest).statements) {
    if (ts.isExportAssignment(node)) values.push('default')
    if (!node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) continue
    const { name } = node.declarationList?.declarations[0] ?? node
    ;(ts.isTypeAliasDeclaration(node) ? types : values).push(name.text)
  }
  return { values: values.sort(), types }
}

test.each([{}, { compat: true }, { client: true }])(
  'sidecar, JavaScript and module have the same exports with %o',
  async (flags) => {
    const random = seeded(8)
    const wild = Array.from({ length: 40 }, () => wildAbi(random))
    const sidecars = {}
    for (const [index, abi] of [
      ...fixtureNames.map(fixture),
      ...corpusAbis().map(({ abi }) => abi),
      ...wild,
    ].entries()) {
      const options = { account: 'abi', ...flags }
      const { js, dts } = generateImport(abi, options)
      const module = exportsOf(generate(abi, options).code)
      const loaded = evaluate(js, 'js')
      expect(exportsOf(dts)).toEqual({ types: module.types, values: [...module.values, 'default'].sort() })
      expect(Object.keys(loaded).sort()).toEqual(exportsOf(dts).values)
      expect(JSON.stringify(loaded.default)).toBe(JSON.stringify(abi))
      sidecars[`m${index}.d.ts`] = dts
    }
    expect(await typeErrors(sidecars)).toEqual([])
  },
)
