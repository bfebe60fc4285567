import { expect, test } from 'vitest';
import machine from '../../../../../examples/state-machine/src/index.ts';
import { createTestKit } from '../../testing/index.ts';

test.each([
  ['one space', ' '],
  ['a long line of them', ' '.repeat(5000)],
  ['many empty lines', ' \n'.repeat(5000)],
  ['a comment and a long gap', `# note\n${' '.repeat(5000)}`],
])('what is expected is the same after %s', async (_, gap) => {
  const { diagnostics } = await createTestKit([machine]).load(`-- a.machine --\nevent e${gap}+`);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'expected `event`, `machine`, `initial`, `state` or `on`, found `+`',
  ]);
});
