import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { createTestKit, parseFixture } from './index.ts';

const { check } = createTestKit([machine]);

test('a fixture gives its files without their markers', () => {
  const { files, cursor, marks } = parseFixture(`
    -- a.x --
    one
      tw$0o
      ^^^ note
    -- b.x --
  `);
  expect([...files.values()]).toEqual(['one\n  two\n', '']);
  expect(cursor).toEqual({ uri: 'file:///fixture/a.x', start: 8, end: 8 });
  expect(marks).toEqual([{ location: { uri: 'file:///fixture/a.x', start: 6, end: 9 }, note: 'note' }]);
});

test.each([
  ['no mark', '', 'not marked'],
  ['another place', '      ^ error[duplicate-name]', 'not reported at a.machine:1:7'],
  ['another code', '              ^ error[syntax]', 'not reported'],
  ['another severity', '              ^ warning[duplicate-name]', 'not reported'],
  ['another message', '              ^ error[duplicate-name]: thrice', 'not reported'],
])('`check` fails on %s', (_, carets, message) =>
  expect(check(`-- a.machine --\nevent e event e\n${carets}`)).rejects.toThrow(message),
);

test('a schema that does not fit its grammar fails the first test', async () => {
  const kit = createTestKit([{ ...machine, schemaInfo: { nodes: { evnt: {} } } }]);
  await expect(kit.check('-- a.machine --')).rejects.toThrow('did you mean `event`?');
});
