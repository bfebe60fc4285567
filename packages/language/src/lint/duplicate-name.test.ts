import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { createTestKit } from '../testing/index.ts';

const { check, render } = createTestKit([machine]);

test('each repeat of a name in one scope is an error', () =>
  check(
    `
    -- a.machine --
    machine M { initial a state a state a state a }
                                        ^ error[duplicate-name]: the state \`a\`
                                                ^ error[duplicate-name]
    `,
    'duplicate-name',
  ));

test('another scope or another kind may use the name again', () =>
  check(`
    -- a.machine --
    event a
    machine a { initial a state a { on a -> a } }
    machine b { initial a state a { on a -> a.a } }
  `));

test('an exported name is unique in the project, and the error shows both files', async () => {
  expect(await render('-- b.machine --\nevent go\n-- a.machine --\nevent go')).toMatchInlineSnapshot(`
    "error[duplicate-name]: the event \`go\` is declared twice
      ┌─ b.machine:1:7
      │
    1 │ event go
      │       ^^ declared again here
      │
      ┌─ a.machine:1:7
      │
    1 │ event go
      │       -- first declared here
      │
      = help: rename or remove one of them"
  `);
});
