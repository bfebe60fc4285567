import { defaultServerConditions } from 'vite';
import { defineConfig } from 'vitest/config';

const NOT_OURS = ['**/node_modules/**', '**/dist/**'];
const HEAP_TESTS = 'tests/**/*.heap.test.ts';
const QUICK_PARSER_TEST = 'tests/quick-parser.test.ts';

export default defineConfig({
  // Tests import the packages' sources, so that they need no build.
  ssr: { resolve: { conditions: ['orchlang-source', ...defaultServerConditions] } },
  test: {
    // No wait is a test of speed, so each is long enough for a loaded machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 45_000 } },
    // Most tests wait for a process, so no core needs to be kept free. None leaves state in a module.
    maxWorkers: '100%',
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    projects: [
      { extends: true, test: { name: 'packages', exclude: [...NOT_OURS, 'tests/**', 'apps/*/test/**'] } },
      // Only the first to start tree-sitter in a process gets its private exports, and another test may start it too.
      { extends: true, test: { name: 'quick-parser', include: [QUICK_PARSER_TEST], isolate: true } },
      // These run the built command, which their set-up brings up to date.
      {
        extends: true,
        test: {
          name: 'command',
          include: ['tests/**/*.test.ts'],
          exclude: [...NOT_OURS, HEAP_TESTS, QUICK_PARSER_TEST],
          globalSetup: 'tests/harness/setup.ts',
        },
      },
      // These weigh the heap, so nothing else may come and go in it: no other test's garbage, and no code.
      {
        extends: true,
        test: {
          name: 'heap',
          include: [HEAP_TESTS],
          isolate: true,
          execArgv: ['--expose-gc', '--no-flush-bytecode', '--no-opt'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['apps/playground/test/*.test.ts'],
          globalSetup: 'apps/playground/test/setup.ts',
          testTimeout: 180_000,
          // Each file has a browser of its own, which a module holds.
          isolate: true,
          maxConcurrency: 2,
        },
      },
    ],
  },
});
