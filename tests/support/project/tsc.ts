import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { root, scratchDir } from './paths.ts'

const STRICTEST = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noUncheckedIndexedAccess: true,
  noFallthroughCasesInSwitch: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  target: 'es2020',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  noEmit: true,
  skipDefaultLibCheck: true,
}

/** What older compilers need in place of the flags that they lack. */
const BY_VERSION = { 4: { verbatimModuleSyntax: undefined, moduleResolution: 'node' }, '5.0': {} }

export function tsconfig(options = {}, version = '7') {
  const own = BY_VERSION[Number.parseFloat(version) < 5 ? '4' : version] ?? { erasableSyntaxOnly: true }
  return JSON.stringify({ compilerOptions: { ...STRICTEST, ...own, ...options } })
}

/** Runs `tsc` in a folder and resolves to its error lines. */
export function runTsc(dir, version = '7') {
  const folder = version === '5.9' ? 'node_modules/typescript' : `tests/node_modules/typescript-${version}`
  const bin = join(root, folder, 'bin/tsc')
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [bin, '--pretty', 'false'],
      { cwd: dir, env: { PATH: process.env.PATH }, maxBuffer: 2 ** 26 },
      (error, out, err) => resolve(error ? `${out}${err || ''}`.trim().split('\n') : []),
    )
  })
}

/** Type-checks files under the strictest flags, against the built runtime. */
export function typeErrors(files, { version = '7', ...options } = {}) {
  const paths = { 'abi2ts/runtime': [join(root, 'dist/runtime.d.ts')] }
  const project = {
    'package.json': '{"type":"module"}',
    'tsconfig.json': tsconfig({ paths, ...options }, version),
  }
  return runTsc(scratchDir({ ...project, ...files }), version)
}
