import { expect, test } from 'vitest';
import { runChecks } from './run-checks.js';

const node = (script: string) => [process.execPath, '--eval', script];

test('a check fails when any of its commands fails or cannot start, and the others still run', async () => {
  const printed: string[] = [];
  const checks = [
    { name: 'broken', cwd: '.', commands: [node('console.error("why"); process.exit(3)'), node('')] },
    { name: 'missing', cwd: '.', commands: [['no-such-tool']] },
    { name: 'sound', cwd: '.', commands: [node('')] },
  ];
  const failed = await runChecks(checks, 2, (text: string) => printed.push(text));
  expect(failed.toSorted()).toEqual(['broken', 'missing']);
  expect(printed).toContainEqual(expect.stringMatching(/^✗ broken .*\nwhy$/));
  expect(printed).toContainEqual(expect.stringMatching(/^✓ sound/));
});
