import type { Rolldown } from 'tsdown'
import { type Node, pruneCommonJs } from './prune-commonjs.ts'

/** What `packages/core` imports from ts-morph. */
const IMPORTS = ['printStructure', 'StructureKind', 'VariableDeclarationKind', 'Writers']

/** The two functions through which the printers reach the TypeScript compiler. */
const REPLACEMENTS = {
  // The original scans a list item for a trailing comment, to put the comma before it. abi2ts writes no such comment.
  getAppendCommaPos: 'function getAppendCommaPos(text) { return text.length }',
  // The original words an error about a syntax node. The printers work on structures, and never see a node.
  getSyntaxKindName: 'function getSyntaxKindName(kind) { return String(kind) }',
}

/**
 * Bundles ts-morph's structure printers without the rest of it and without the TypeScript compiler,
 * which are 13 MB that every run would have to load. This reads ts-morph's build output, so its version is
 * pinned, and a test compares the built generator with the one on unchanged ts-morph.
 */
export function tsMorphPrinters(): Rolldown.Plugin {
  let commonImports: string[] = []
  return {
    name: 'ts-morph-printers',
    transform: {
      filter: { id: /[\\/]dist[\\/]ts-morph(?:-common)?\.js$/ },
      handler(source, id) {
        const isCommon = id.endsWith('-common.js')
        const program = this.parse(source) as unknown as Node
        const { code, uses } = pruneCommonJs(
          source,
          program,
          isCommon ? commonImports : IMPORTS,
          REPLACEMENTS,
        )
        if (!isCommon) commonImports = [...uses].flatMap((name) => /^common\.(.+)/.exec(name)?.[1] ?? [])
        const needsMore = isCommon ? uses.has('require') : commonImports.includes('ts')
        if (needsMore)
          this.error("ts-morph's printers now need the compiler in a way that this plugin does not know")
        return { code, map: null }
      },
    },
  }
}
