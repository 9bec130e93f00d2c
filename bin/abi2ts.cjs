#!/usr/bin/env node
// Starts the built CLI, or explains why there is none. Unlike `dist`, this file is in the repository.
//
// From a git URL, Yarn 1.22 builds a package only if it has a `prepare` script (`hasPrepareScript` in its lib/cli.js).
// Otherwise it installs the bare repository and reports success. abi2ts has no such script, because npm 11.19 would
// warn of it to everyone who installs the tarball.
const fs = require('node:fs')
const path = require('node:path')

const cli = path.join(__dirname, '../dist/cli/abi2ts.cjs')

if (fs.existsSync(cli)) {
  require(cli)
} else {
  console.error(
    'error: this copy of abi2ts was not built, as happens when Yarn 1 installs it from a git URL. ' +
      'Run `npm pack` in a clone of abi2ts, and install the tarball that it writes.',
  )
  process.exitCode = 2
}
