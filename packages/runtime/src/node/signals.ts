import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';

const FORWARDED = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Python cannot take a signal in the middle of a long call into C. */
const MILLISECONDS_TO_STOP = 1000;

/** Passes this process's signals on to the child until it has ended, and gives its status as a shell would. */
export async function forwardSignals(child: ChildProcess, ended: Promise<unknown>): Promise<number> {
  let received: NodeJS.Signals | undefined;
  let deadline: NodeJS.Timeout | undefined;
  const forward = (signal: NodeJS.Signals): void => {
    received ??= signal;
    // On Windows the console has told the child already, and `kill` would give it no chance to clean up.
    if (process.platform !== 'win32') child.kill(signal);
    deadline ??= setTimeout(() => child.kill('SIGKILL'), MILLISECONDS_TO_STOP);
  };
  for (const signal of FORWARDED) process.on(signal, forward);
  await ended;
  for (const signal of FORWARDED) process.off(signal, forward);
  clearTimeout(deadline);
  const signal = received ?? child.signalCode;
  return signal ? 128 + constants.signals[signal] : (child.exitCode ?? 1);
}
