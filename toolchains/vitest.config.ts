import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    globalSetup: 'support/global-setup.ts',
    // One file at a time would leave a core idle, and Vitest's default on two cores is one.
    maxWorkers: 2,
    // Guards against a hang only. No test measures speed.
    testTimeout: 900_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 120_000, interval: 250 } },
  },
})
