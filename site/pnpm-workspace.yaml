# This file keeps pnpm from joining the root workspace.
packages: []
# esbuild works without its install script, since its binary comes in a package for each platform.
ignoredBuiltDependencies:
  - esbuild
