import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/install/**', 'test/fixtures/**'],
    testTimeout: 120_000,
    env: { THEMEWRIGHT_CACHE_DIR: '' },
  },
});
