import type { Exit, Job } from '@orchlang/embed/platform';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { basename, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { findPython } from '../python/find-python.ts';

interface Surroundings {
  readonly python: string | undefined;
  readonly folder: string;
  readonly cwd?: string;
}

/** Python cannot take a signal in the middle of a long call into C. */
const MILLISECONDS_TO_STOP = 1000;
/** A process that the program started may keep the program's streams open for ever. */
const MILLISECONDS_TO_DRAIN = 250;

/** Runs a job in a Python process of its own. */
export async function interpretInProcess(job: Job, { python: chosen, folder, cwd }: Surroundings): Promise<Exit> {
  const named = chosen && basename(chosen) !== chosen ? resolve(chosen) : chosen;
  const python = await findPython({ named, folder, env: process.env }, { stdio: ['ignore', 'pipe', 'pipe'], cwd });
  const { child } = python;
  const [exited, closed] = [once(child, 'exit'), once(child, 'close')];
  const stop = () => void interrupt(child, exited);
  try {
    if (job.signal.aborted) stop();
    job.signal.addEventListener('abort', stop);
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.setEncoding('utf8').on('data', (text: string) => job.write(text, name));
    }
    const channel = await python.serve('hosted.node', { program: job.program, folder }, [job.settings]);
    createInterface({ input: channel })
      .on('line', (message) => void job.receive(message)?.then((reply) => channel.write(`${reply}\n`)))
      // It breaks only when Python has ended, and how it ended is told below.
      .on('error', () => undefined);
    await exited;
    await Promise.race([closed, drained()]);
  } finally {
    python.cancel();
    child.stdout?.destroy();
    child.stderr?.destroy();
  }
  return exitOf(child);
}

/** Gives the program's `finally` blocks a moment. */
async function interrupt(child: ChildProcess, exited: Promise<unknown>): Promise<void> {
  child.kill('SIGINT');
  await Promise.race([exited, sleep(MILLISECONDS_TO_STOP, undefined, { ref: false })]);
  child.kill('SIGKILL');
}

/** A busy host reaches the timer before it reads the pipes, so they get one more turn of the event loop. */
async function drained(): Promise<void> {
  await sleep(MILLISECONDS_TO_DRAIN, undefined, { ref: false });
  await new Promise(setImmediate);
}

function exitOf({ exitCode, signalCode }: ChildProcess): Exit {
  if (signalCode) return { status: 128 + constants.signals[signalCode], reason: `Python was ended by ${signalCode}` };
  return { status: exitCode ?? 1, reason: `Python ended with status ${exitCode ?? 1} before the program did` };
}
