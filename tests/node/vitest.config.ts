import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { root } from '../support/project/paths.ts'

export default defineConfig({
  root,
  resolve: {
    alias: [
      { find: '#support', replacement: join(root, 'tests/support') },
      // The suite judges the built package, also where a shared helper imports an entry's source.
      { find: /^(?:abi2ts\/|(?:\.\.\/)+src\/)(\w+)(?:\.ts)?$/, replacement: join(root, 'dist/$1.js') },
      { find: /^abi2ts$/, replacement: join(root, 'dist/index.js') },
    ],
    tsconfigPaths: true,
  },
  test: {
    include: ['tests/node/**/*.test.ts'],
    globalSetup: 'tests/support/nodeos/global-setup.ts',
    env: { TEST_BUILT: '1' },
    server: { deps: { external: [/\/dist\//] } },
    // All files share one chain, and a node limits a transaction by the clock, so they run one at a time.
    fileParallelism: false,
    isolate: false,
    // These guard against a hang only. No test measures speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
})
