import { expect, test } from 'vitest';
import { closestName } from './closest-name.ts';

test.each([
  ['cuont', ['amount', 'count'], 'count'],
  ['teh', ['the'], 'the'],
  ['WORKER', ['worked', 'Worker'], 'Worker'],
  ['tota', ['totals', 'total'], 'total'],
  ['X', ['x'], 'x'],
  ['x', ['y'], undefined],
  ['speed', ['colour'], undefined],
  ['same', ['same'], undefined],
])('%s among %j is %s', (name, candidates, expected) => {
  expect(closestName(name, candidates)).toBe(expected);
});
