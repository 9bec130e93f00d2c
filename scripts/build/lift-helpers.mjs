import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { root } from './source-hash.mjs'

const FOLDER = join(root, 'packages/core/src/emit/helpers')
const OUTPUT = join(FOLDER, 'lifted.json')

/**
 * Generated modules carry copies of some helper functions, which are written as ordinary TypeScript. This parses them
 * and stores their ts-morph structures as JSON, so that the generator needs no parser. It does nothing if the JSON is
 * up to date.
 * @returns {Promise<void>}
 */
export async function liftHelpers() {
  const sources = readdirSync(join(FOLDER, 'source'))
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .sort()
    .map((file) => readFileSync(join(FOLDER, 'source', file), 'utf8'))
  const hash = createHash('sha256')
    .update(readFileSync(fileURLToPath(import.meta.url)) + sources.join('\n'))
    .digest('hex')
  if (existsSync(OUTPUT) && JSON.parse(readFileSync(OUTPUT, 'utf8')).hash === hash) return

  const { Project, SyntaxKind } = await import('ts-morph')
  const file = new Project({ useInMemoryFileSystem: true }).createSourceFile('helpers.ts', sources.join('\n'))
  const helpers = file.getFunctions().map((helper) => {
    const ts = helper.getBodyText() ?? ''
    const names = helper.getDescendantsOfKind(SyntaxKind.Identifier).map((name) => name.getText())
    const structure = {
      doc: helper.getJsDocs().at(-1)?.getDescription(),
      typeParameters: helper.getTypeParameters().map((parameter) => ({
        name: parameter.getName(),
        constraint: parameter.getConstraint()?.getText(),
      })),
      parameters: helper.getParameters().map((parameter) => ({
        name: parameter.getName(),
        type: parameter.getTypeNodeOrThrow().getText(),
        hasQuestionToken: parameter.hasQuestionToken(),
      })),
      returnType: helper.getReturnTypeNodeOrThrow().getText(),
      globals: [...new Set(names.filter((name) => /^[A-Z]\w/.test(name)))],
    }
    return { name: helper.getNameOrThrow(), structure, ts }
  })

  const { ts: compiler } = await import('ts-morph')
  const options = { compilerOptions: { target: compiler.ScriptTarget.ES2020 } }
  const entries = helpers.map(({ name, structure, ts }) => {
    const js = compiler.transpileModule(ts, options).outputText.trim().replaceAll('    ', '  ')
    return [name, { ...structure, bodies: { ts: ts.split('\n'), js: js.split('\n') } }]
  })
  writeFileSync(OUTPUT, JSON.stringify({ hash, helpers: Object.fromEntries(entries) }))
}
