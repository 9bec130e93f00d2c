import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: {
    alias: { '#support': fileURLToPath(new URL('tests/support', import.meta.url)) },
    tsconfigPaths: true,
  },
  test: {
    // Loading ts-morph anew for each file would take longer than most files' tests.
    isolate: false,
    setupFiles: 'tests/support/fresh-modules.ts',
    // The default leaves one core idle, which on two is half the machine.
    maxWorkers: '100%',
    // Guards against a hang only. No test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] } },
      {
        extends: true,
        test: { name: 'package', include: ['tests/*.test.ts'], globalSetup: 'tests/support/global-setup.ts' },
      },
    ],
  },
})
