import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { Workspace } from '../workspace/workspace.ts';
import { LONG_TEXT } from './wasm-tree.ts';

const URI = 'file:///a.machine';
const machineOf = (number: number, transition = 'on e -> a') =>
  `machine M${number} {\n  initial a\n  state a {\n    ${transition}\n  }\n}\n`;

async function errorsIn(...texts: string[]) {
  const workspace = new Workspace({ dialects: [machine] });
  for (const text of texts) await workspace.setFile(URI, text, { open: true });
  const { lines } = workspace.document(URI) ?? {};
  const errors = workspace.diagnostics(URI).filter(({ severity }) => severity === 'error');
  await workspace.deleteFile(URI);
  return errors.map(({ location, message }) => [(lines?.positionAt(location?.start ?? 0).line ?? NaN) + 1, message]);
}

const sound = Array.from({ length: 1200 }, (_, number) => machineOf(number));
const VALID = `event e\n${sound.join('')}`;

test('a long file with a few mistakes gets the errors that a short one would', async () => {
  const slips = new Map([
    [0, machineOf(0, 'on e a')],
    [600, machineOf(600).replace('  }\n', '')],
    [900, machineOf(900, 'on e -> b')],
    [1199, machineOf(1199, 'on e ->')],
  ]);
  const text = `event e\n${sound.map((each, number) => slips.get(number) ?? each).join('')}`;
  expect(text.length).toBeGreaterThan(LONG_TEXT);
  const short = await errorsIn(`event e\n${sound.map((_, number) => slips.get(number) ?? '\n'.repeat(6)).join('')}`);
  expect(short.length).toBeGreaterThan(1);
  expect(await errorsIn(text)).toEqual(short);
  expect(await errorsIn(VALID, text)).toEqual(short);
});

test('junk gets a few errors and a last word, also after sound text', async () => {
  const junk = 'machine ? or not,\nevent 42 -> "so"\n'.repeat(30_000);
  for (const [before, firstLine] of [
    ['', 1],
    [VALID, 7202],
  ] as const) {
    const errors = await errorsIn(before + junk);
    expect(errors[0]).toEqual([firstLine, 'expected a name, found `?`']);
    expect(errors.at(-1)).toEqual([firstLine + 20, 'there are too many syntax errors to check the rest of this file']);
  }
});
