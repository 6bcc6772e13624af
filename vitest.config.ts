import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build.ts'],
    // The default leaves a core idle, which is half of a small runner.
    maxWorkers: '100%',
    // Loading the source and Z3 afresh for each file would take a third of the time.
    isolate: false,
    // These only end a hang. No test asserts a time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
