import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'
import {
  copyForCommonJs,
  forTypeScript4,
  importRuntimeTypes,
  keepDocComments,
} from './scripts/build/declarations.ts'
import { notices } from './scripts/build/notices.ts'
import { sourceHash } from './scripts/build/source-hash.mjs'
import { asScript, startUp } from './scripts/build/start-up.ts'
import { tsMorphPrinters } from './scripts/build/ts-morph-printers.ts'

const PLUGIN_ENTRY = /^(?:vite|rollup|rolldown|esbuild|webpack|rspack|bun)\.js$/

const licences = notices('dist/THIRD-PARTY-NOTICES.md')

/** The root's `dependencies` stay imports. Everything else is bundled. */
function shared(): UserConfig {
  return {
    platform: 'node',
    target: 'node20.19',
    tsconfig: 'tsconfig.build.json',
    clean: false,
    deps: { onlyBundle: false },
    plugins: [tsMorphPrinters(), startUp(), keepDocComments(), licences],
    // jsonc-parser's `main` is a UMD file whose inner requires cannot be bundled.
    inputOptions: { resolve: { mainFields: ['module', 'main'] }, checks: { pluginTimings: false } },
  }
}

/**
 * The types of one entry, as one file. Before 5.5, TypeScript cannot name a type that lies in a shared chunk, so a
 * program with `declaration: true` could not export a client or a config.
 */
function declarations(entry: string, plugins: Rolldown.Plugin[]): UserConfig {
  return {
    ...shared(),
    entry: `src/${entry}.ts`,
    format: 'esm',
    fixedExtension: false,
    dts: { emitDtsOnly: true },
    inputOptions: (options) => ({
      ...options,
      checks: { ...options.checks, pluginTimings: false },
      // tsdown puts its own resolver of declarations before the `plugins` of a config.
      plugins: [plugins, options.plugins],
    }),
  }
}

/** The CLI is built as CommonJS, because Node.js starts that faster than an ES module. */
function cli(): UserConfig {
  return {
    ...shared(),
    outDir: 'dist/cli',
    format: 'cjs',
    dts: false,
    // A smaller file starts faster. Functions keep their names, for stack traces.
    minify: { compress: true, mangle: { keepNames: true }, codegen: { removeWhitespace: true } },
    checks: { legacyCjs: false },
  }
}

export default defineConfig([
  {
    ...shared(),
    entry: 'src/*.ts',
    format: 'esm',
    fixedExtension: false,
    dts: { entry: 'src/!(index|runtime|values|dynamic|vert).ts' },
    outputOptions: {
      // With this export, `require('abi2ts/webpack')` is the factory itself. TypeScript 5.0 cannot parse it.
      footer: ({ fileName }) => (PLUGIN_ENTRY.test(fileName) ? 'export { abi2ts as "module.exports" };' : ''),
    },
  },
  {
    // These copies are for Jest and CommonJS packages. They bundle their libraries, since some ship as ES modules only.
    ...shared(),
    entry: 'src/{runtime,values,dynamic,vert}.ts',
    deps: { onlyBundle: false, alwaysBundle: [/^@(?:noble|scure)\//] },
    outDir: 'dist/cjs',
    format: 'cjs',
    dts: false,
    checks: { legacyCjs: false },
  },
  declarations('index', []),
  declarations('runtime', [copyForCommonJs()]),
  declarations('values', [copyForCommonJs()]),
  declarations('dynamic', [importRuntimeTypes(), copyForCommonJs()]),
  declarations('vert', [copyForCommonJs()]),
  {
    // package.json gives these types to TypeScript 4. They ask for `lib: es2020`, since its programs often set less.
    // `typesVersions` names the CommonJS copies, because TypeScript 4.7 follows that field even under `node16`, where a
    // CommonJS program may not import the types of an ES module.
    ...declarations('runtime', [forTypeScript4(), copyForCommonJs()]),
    outDir: 'dist/ts4',
    banner: { dts: '/// <reference lib="es2020" />' },
  },
  {
    ...cli(),
    entry: { abi2ts: 'packages/cli/src/bin.ts' },
    define: { SOURCE_HASH: JSON.stringify(sourceHash()) },
  },
  {
    // The rest of the CLI is one script, so that the entry above can run it from V8's stored code.
    ...cli(),
    entry: { main: 'packages/cli/src/main.ts' },
    plugins: [shared().plugins, asScript()],
    outputOptions: { codeSplitting: false },
  },
])
