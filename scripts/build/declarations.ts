import { dirname, join } from 'node:path'
import type { Rolldown } from 'tsdown'

/** Matches an import of a runtime folder whose public types `abi2ts/runtime` exports. */
const RUNTIME_FOLDER = /^(?:@abi2ts\/runtime|\.\.)\/(?:client|codec|events)(?:\/|$)/

/**
 * Makes an entry's declarations import the types of clients, codecs and events from `abi2ts/runtime`. A private copy of
 * them would have no name that a program with `declaration: true` could write.
 */
export function importRuntimeTypes(): Rolldown.Plugin {
  return {
    name: 'import-runtime-types',
    resolveId: {
      order: 'pre',
      filter: { id: RUNTIME_FOLDER },
      handler: (_id, importer) =>
        importer?.endsWith('.d.ts')
          ? { id: 'abi2ts/runtime', external: true, moduleSideEffects: false }
          : null,
    },
  }
}

/** Puts the files of `exact/typescript-4` in place of their namesakes, which TypeScript 4 cannot parse. */
export function forTypeScript4(): Rolldown.Plugin {
  return {
    name: 'for-typescript-4',
    resolveId: {
      order: 'pre',
      filter: { id: /^\.\/(?:account|signature)\.ts$/ },
      handler(id, importer) {
        if (!importer || !dirname(importer).endsWith('exact')) return null
        return this.resolve(join(dirname(importer), 'typescript-4', id), importer)
      },
    },
  }
}

/** Writes each declaration file again as `cjs/<name>.d.cts`. The files have no relative imports, so one text suits both. */
export function copyForCommonJs(): Rolldown.Plugin {
  return {
    name: 'copy-for-commonjs',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type !== 'chunk' || !file.fileName.endsWith('.d.ts')) continue
          this.emitFile({
            type: 'asset',
            fileName: `cjs/${file.fileName.replace(/ts$/, 'cts')}`,
            source: file.code,
          })
        }
      },
    },
  }
}

/**
 * Moves each doc comment in a declaration file to the start of a line. Inside an object type, rolldown-plugin-dts 0.23.2
 * prints a member's one-line comment at the end of the member before it, where the compiler and editors ignore it.
 */
export function keepDocComments(): Rolldown.Plugin {
  return {
    name: 'keep-doc-comments',
    renderChunk: {
      order: 'post',
      handler(code, { fileName }) {
        if (!fileName.endsWith('.d.ts')) return null
        return code
          .replace(/^( *)(\/\*\* .*? \*\/)(?=\S)/gm, '$1$2\n$1')
          .replace(/^( *)([^\s*].*;) (\/\*\* .* \*\/)$/gm, '$1$2\n$1$3')
      },
    },
  }
}
