import { spawnSync } from 'node:child_process';
import { ROOT } from './repository.js';

/**
 * Runs one step of the set-up, and ends this process if it fails. All that the step prints goes to standard error,
 * because standard output belongs to the program that `npm start` runs.
 *
 * @param {string} activity What the step does, such as "Installing dependencies".
 * @param {string[]} commandLine
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runStep(activity, [command = '', ...args], options) {
  console.error(`${activity}…`);
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options });
  if (status === 0) return;
  console.error(`${activity} failed${error ? `: ${error.message}` : '.'}`);
  process.exit(1);
}
