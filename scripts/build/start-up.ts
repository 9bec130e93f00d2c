import type { Rolldown } from 'tsdown'

interface Rewrite {
  file: RegExp
  pattern: RegExp
  replacement: string
}

const WRITER = /[\\/]code-block-writer[\\/]\w+[\\/]mod\.js$/

/** Each leaves what abi2ts prints as it is, and spares a short run of the CLI some of its time. */
const REWRITES: Rewrite[] = [
  {
    // ts-morph makes a writer for every type that it prints, and each defines its 15 fields the slow way.
    file: WRITER,
    pattern:
      /Object\.defineProperty\(this, "(\w+)", \{\s+enumerable: true,\s+configurable: true,\s+writable: true,\s+value: (.+)\s+\}\)/g,
    replacement: 'this.$1 = $2',
  },
  {
    // It scans each character to learn whether a line ends inside a string or a comment. None of ours does.
    file: WRITER,
    pattern: /if \(!writer\.isInString\(\)\) \{.*?writer\._updateInternalState\(s\);/s,
    replacement: `const last = writer._texts[writer._texts.length - 1];
      if (writer._currentIndentation > 0 && (last === undefined || last === "\\n")) writer._writeIndentation();`,
  },
  {
    // Nearly every text is one line, and needs no splitting.
    file: WRITER,
    pattern: /if \(text\.length === 0\) \{\s+writeIndividual\(this, ""\);/,
    replacement: 'if (!text.includes("\\n")) { writeIndividual(this, text);',
  },
  {
    // Only commands that are programs of their own need it, and it loads Node.js's whole network stack.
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
    // One character beyond ASCII makes Node.js decode a whole file slowly, and keep it at twice the size.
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
