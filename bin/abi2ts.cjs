#!/usr/bin/env node
// This file is in the repository, unlike `dist`. From a git URL, Yarn 1.22 builds a package only if it has a `prepare`
// script (`hasPrepareScript` in its lib/cli.js), and otherwise installs the bare repository without a word. We have no such
// script, because npm 11.19 warns of it to everyone who installs the tarball.
const { existsSync } = require('node:fs')
const { join } = require('node:path')

const cli = join(__dirname, '../dist/cli/abi2ts.cjs')

if (existsSync(cli)) {
  require(cli)
} else {
  console.error(
    'error: this copy of abi2ts was not built, as happens when Yarn 1 installs it from a git URL. ' +
      'Run `npm pack` in a clone of abi2ts, and install the tarball that it writes.',
  )
  process.exitCode = 2
}
