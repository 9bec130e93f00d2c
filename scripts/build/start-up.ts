import type { Rolldown } from 'tsdown'

interface Rewrite {
  file: RegExp
  pattern: RegExp
  replacement: string
}

const WRITER = /[\\/]code-block-writer[\\/]\w+[\\/]mod\.js$/

/**
 * Changes to bundled libraries that make the CLI faster, and leave its output as it is. One is worth keeping only if it
 * saves 5% of a run. The figures are shares of the instructions that Node.js 20 runs for the system contract's ABI,
 * counted with `valgrind --tool=cachegrind node --single-threaded`, with V8's code already stored.
 */
const REWRITES: Rewrite[] = [
  {
    // code-block-writer defines each of its 15 fields with `Object.defineProperty`, and ts-morph makes a new writer for
    // every type that it prints. Plain assignments save 11%.
    file: WRITER,
    pattern:
      /Object\.defineProperty\(this, "(\w+)", \{\s+enumerable: true,\s+configurable: true,\s+writable: true,\s+value: (.+)\s+\}\)/g,
    replacement: 'this.$1 = $2',
  },
  {
    // code-block-writer scans each character, so as not to indent inside a string that spans lines. abi2ts writes no
    // such string. Leaving out the scan saves 26%.
    file: WRITER,
    pattern: /if \(!writer\.isInString\(\)\) \{.*?writer\._updateInternalState\(s\);/s,
    replacement: `const last = writer._texts[writer._texts.length - 1];
      if (writer._currentIndentation > 0 && (last === undefined || last === "\\n")) writer._writeIndentation();`,
  },
  {
    // commander loads `child_process`, and with it Node.js's network modules, for a kind of subcommand that abi2ts does
    // not have. Loading it only when it is used saves 5%, and 12% of a run whose result is in the cache.
    file: /[\\/]commander[\\/]lib[\\/]command\.js$/,
    pattern: /const childProcess = (require\('node:child_process'\))/,
    replacement: 'const childProcess = { spawn: (...args) => $1.spawn(...args) }',
  },
]

/** Rewrites what bundled libraries do slowly at start-up. A library that has changed fails the build. */
export function startUp(): Rolldown.Plugin {
  return {
    name: 'start-up',
    transform: {
      filter: { id: REWRITES.map(({ file }) => file) },
      handler(source, id) {
        let code = source
        for (const { pattern, replacement } of REWRITES.filter(({ file }) => file.test(id))) {
          const before = code
          code = code.replace(pattern, replacement)
          if (code === before) this.error(`${id} no longer has ${pattern}, which this plugin rewrites`)
        }
        return { code, map: null }
      },
    },
    // The CLI's `loadBundle` reads its script as Latin-1, which is faster than UTF-8. So the script must be all ASCII.
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'chunk' || !file.fileName.endsWith('.cjs')) continue
        file.code = file.code.replace(
          /[\u0080-\uffff]/g,
          (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
        )
      }
    },
  }
}

/** Fits a chunk to the CLI's `loadBundle`, which hands it `importModule` to stand for `import()`. */
export function asScript(): Rolldown.Plugin {
  return {
    name: 'as-script',
    renderChunk: (code) => code.replace(/\bimport(?=\("[\w@/:.-]+"\))/g, 'importModule'),
  }
}
