# This file keeps pnpm from joining the root workspace.
packages: []
# Their install scripts put the binary of the platform's package in place.
onlyBuiltDependencies:
  - bun
  - deno
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - es5-ext
