import { defaultServerConditions } from 'vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests import the packages' sources, so that they need no build.
  ssr: { resolve: { conditions: ['orchlang-source', ...defaultServerConditions] } },
  test: { testTimeout: 60_000, exclude: ['**/node_modules/**', '**/dist/**'] },
});
