import type { Command } from 'commander';

/** In the order of `orch --help`. Only the command that is asked for gets loaded. */
export const COMMANDS: Readonly<Record<string, () => Promise<{ command: Command }>>> = {
  run: () => import('./run.ts'),
  resume: () => import('./resume.ts'),
  check: () => import('./check.ts'),
  explain: () => import('./explain.ts'),
  fmt: () => import('./fmt.ts'),
  test: () => import('./test.ts'),
  build: () => import('./build.ts'),
  graph: () => import('./graph.ts'),
  trace: () => import('./trace.ts'),
  init: () => import('./init.ts'),
  'new-dialect': () => import('./new-dialect.ts'),
  lsp: () => import('./lsp.ts'),
};
