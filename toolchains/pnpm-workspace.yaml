# This file keeps pnpm from joining the root workspace.
packages: []
# These two need their install scripts, which put the right binary for the platform in place.
onlyBuiltDependencies:
  - bun
  - deno
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - es5-ext
  - esbuild
