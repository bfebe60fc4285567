import { spawn, type ChildProcessWithoutNullStreams, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { join } from 'node:path';
import { expect, inject, onTestFinished, vi } from 'vitest';
import type { Outcome } from '../conformance/cases.ts';
import { REPOSITORY } from './folders.ts';

export const ORCH = join(REPOSITORY, 'packages/cli/bin/orch.js');
export const PYTHON = inject('python');

/** Tests see none of the settings of the person who runs them. */
const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^(ORCH_|PYTHON|VIRTUAL_ENV|CONDA_)|_COLOR$/.test(key)),
  ),
  ORCH_PYTHON: PYTHON,
  ORCH_CACHE_DIR: process.env.ORCH_CACHE_DIR,
};

export interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  /** Waits until the text has appeared on standard output or standard error. */
  readonly sees: (text: string) => Promise<void>;
  readonly outcome: Promise<Outcome>;
}

/** Starts a program, which is killed if it outlives the current test. */
export function start(program: string, args: readonly string[], options: SpawnOptionsWithoutStdio = {}): Running {
  const child = spawn(program, args, { ...options, env: { ...ENVIRONMENT, ...options.env } });
  onTestFinished(() => void child.kill());
  const seen = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => (seen[stream] += text));
  }
  return {
    child,
    sees: (text) => vi.waitFor(() => expect(seen.stdout + seen.stderr).toContain(text), 30_000),
    outcome: new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status) => resolve({ status, ...seen }));
    }),
  };
}

export function startOrch(args: readonly string[], options?: SpawnOptionsWithoutStdio): Running {
  return start(process.execPath, [ORCH, ...args], options);
}

/** Runs the built command to its end, with nothing on standard input. */
export function orch(args: readonly string[], options?: SpawnOptionsWithoutStdio): Promise<Outcome> {
  return finish(startOrch(args, options));
}

export function python(args: readonly string[], options?: SpawnOptionsWithoutStdio): Promise<Outcome> {
  return finish(start(PYTHON, args, options));
}

function finish({ child, outcome }: Running): Promise<Outcome> {
  child.stdin.end();
  return outcome;
}

/** The outcome of a run that printed this and had nothing to complain about. */
export function success(stdout: string): Outcome {
  return { status: 0, stdout, stderr: '' };
}
