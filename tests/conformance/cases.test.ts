import { expect, test } from 'vitest';
import { faultsOf, parseCases } from './cases.ts';

const CASES = parseCases(`=== first
-- main.orch --
Route { }
-- @exit --
1
-- @stdout --
out
-- @stderr --
wanted
-- @not-stderr --
unwanted

=== second
-- @args --
run --max-passes 0
`);

test('a case has its files and arguments, and defaults for the rest', () => {
  expect(CASES).toMatchObject([
    { name: 'first', files: { 'main.orch': 'Route { }\n' }, args: ['run'] },
    { name: 'second', args: ['run', '--max-passes', '0'], status: 0, stdout: '' },
  ]);
});

test('each expectation can fail', () => {
  const right = { status: 1, stdout: 'out\n', stderr: 'as wanted' };
  expect(faultsOf(CASES[0]!, right)).toEqual([]);
  for (const wrong of [{ status: 0 }, { stdout: 'out' }, { stderr: '' }, { stderr: 'unwanted' }]) {
    expect(faultsOf(CASES[0]!, { ...right, ...wrong })).toHaveLength(1);
  }
});
