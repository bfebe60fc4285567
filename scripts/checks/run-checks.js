import { spawn } from 'node:child_process';

/** @typedef {{ name: string, cwd: string, commands: string[][] }} Check Passes when each of its commands exits with 0. */

/**
 * Runs checks side by side, and prints the output of each in one piece when it ends.
 *
 * @param {Check[]} checks
 * @param {number} lanes How many may run at once.
 * @returns {Promise<string[]>} The names of those that failed.
 */
export async function runChecks(checks, lanes, print = console.log) {
  /** @type {string[]} */
  const failed = [];
  const waiting = checks.values();

  async function lane() {
    for (const { name, cwd, commands } of waiting) {
      const started = performance.now();
      const results = [];
      for (const command of commands) results.push(await capture(command, cwd));
      const passed = results.every((result) => result.passed);
      const seconds = ((performance.now() - started) / 1000).toFixed(1);
      print(`${passed ? '✓' : '✗'} ${name} (${seconds} s)\n${results.map(({ output }) => output).join('')}`.trimEnd());
      if (!passed) failed.push(name);
    }
  }

  print(`Running ${checks.map((check) => check.name).join(', ')}…`);
  await Promise.all(Array.from({ length: lanes }, lane));
  return failed;
}

/**
 * @param {string[]} commandLine
 * @param {string} cwd
 * @returns {Promise<{ passed: boolean, output: string }>}
 */
function capture([command = '', ...args], cwd) {
  return new Promise((resolve) => {
    let output = '';
    const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (/** @type {string} */ text) => (output += text));
    }
    child.on('error', (error) => resolve({ passed: false, output: `${error.message}\n` }));
    child.on('close', (status) => resolve({ passed: status === 0, output }));
  });
}
