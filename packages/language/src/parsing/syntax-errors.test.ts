import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { createTestKit } from '../testing/index.ts';

// This grammar gives no hints, so all of this is what any dialect gets.
const { check, fix, load } = createTestKit([machine]);

test('each mistake says what was expected, and is the only error of its statement', () =>
  check(`
    -- a.machine --
    event e
    machine M {
      initial a
      state a {
        on e b
             ^ error[syntax]: expected \`->\`, found \`b\`
      }
      state b {
        on e ->
             ^^ error[syntax]: expected a name after \`->\`
      }
    }`));

test('indentation tells which brace is unclosed', () =>
  check(`
    -- a.machine --
    machine M {
      state a {
              ^ error[syntax]: never closed
        on e -> a
      state b
    }`));

test('a keyword in the wrong case or misspelt is named, with a fix', async () => {
  expect(await fix('-- a.machine --\nEvent a\nevnt b')).toEqual({ 'a.machine': 'event a\nevent b\n' });
});

test('sound blocks are still checked, but not for names that a mistake may have swallowed', () =>
  check(`
    -- a.machine --
    event { lost }
          ^ error[syntax]
    machine M { initial a  state a { on lost -> nowhere } }
                                                ^^^^^^^ error[undefined-name]`));

test('a hint that throws is reported', async () => {
  const explain = () => {
    throw new Error('broken hint');
  };
  const kit = createTestKit([{ ...machine, grammar: { ...machine.grammar, syntaxHints: { explain } } }]);
  expect(await kit.render('-- a.machine --\nevent')).toMatch(/internal-error.*broken hint/s);
});

test('a file in another language gives a bounded number of errors', async () => {
  const { diagnostics } = await load(`-- a.machine --\n${'some prose\n\n'.repeat(120)}`);
  expect(diagnostics.length).toBeGreaterThan(1);
  expect(diagnostics.length).toBeLessThan(102);
});
