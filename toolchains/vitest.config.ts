import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    globalSetup: 'support/global-setup.ts',
    // On a machine with two cores, Vitest's default would run one file at a time and leave a core idle.
    maxWorkers: 2,
    // The time limits only stop a test that hangs. No test measures speed.
    testTimeout: 900_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 120_000, interval: 250 } },
  },
})
