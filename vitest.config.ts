import { fileURLToPath } from 'node:url'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'

function onPackage(name: string, folders: string): TestProjectInlineConfiguration {
  const test = {
    name,
    include: [`tests/${folders}/**/*.test.ts`],
    globalSetup: 'tests/support/setup/global-setup.ts',
    env: { TEST_BUILT: '1' },
    server: { deps: { external: [/\/dist\//] } },
  }
  return { extends: true, test }
}

export default defineConfig({
  resolve: {
    alias: { '#support': fileURLToPath(new URL('tests/support', import.meta.url)) },
    tsconfigPaths: true,
  },
  test: {
    // Test files share a process, because loading ts-morph again for each would take longer than its tests.
    isolate: false,
    setupFiles: 'tests/support/setup/fresh-modules.ts',
    // By default Vitest leaves one core idle, which is half of a machine with two.
    maxWorkers: '100%',
    // The time limits only stop a test that hangs. No test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
    tags: [
      { name: 'bulk', description: 'Thousands of random or huge inputs. `test:unit` leaves these out.' },
    ],
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] } },
      onPackage('package', '{cli,core,docs,package,playground,runtime,unplugin,vert}'),
      onPackage('tools', 'tools'),
      onPackage('examples', 'examples'),
    ],
  },
})
