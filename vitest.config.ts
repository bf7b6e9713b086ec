import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Vitest would keep one of two cores for itself.
    maxWorkers: '100%',
    // Only failures, with their output, and the totals.
    reporters: 'minimal',
    silent: 'passed-only',
    // The compiler makes many short-lived objects.
    execArgv: ['--max-semi-space-size=64'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', '**/*.mutants.test.ts'],
        },
      },
      { extends: true, test: { name: 'mutants', include: ['test/**/*.mutants.test.ts'] } },
      {
        extends: true,
        test: { name: 'browser', include: ['test/browser/*.test.ts'], fileParallelism: false },
      },
    ],
  },
})
