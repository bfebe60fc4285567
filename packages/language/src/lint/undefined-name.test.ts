import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { createTestKit } from '../testing/index.ts';

const { check, fix, load } = createTestKit([machine]);

test('the error names the kind, and one mistake in `a.b` is one error', () =>
  check(`
    -- a.machine --
    machine M { initial a state a { on e -> N.a } }
                                       ^ error[undefined-name]: there is no event named \`e\`
                                            ^ error[undefined-name]: there is no machine named \`N\`
  `));

test('the suggestion is of the right kind, and may come from another file', async () => {
  const files = await fix(`
    -- a.machine --
    machine M { initial opens state opens { on opne -> opens } }
    -- b.machine --
    event open
  `);
  expect(files['a.machine']).toContain('on open -> opens');
});

test.each([
  ['Open', true],
  ['opn', false],
])('the fix for %s is certain: %s', async (name, certain) => {
  const { diagnostics } = await load(`-- a.machine --\nevent open machine M { initial a state a { on ${name} -> a } }`);
  expect(diagnostics).toMatchObject([{ help: 'did you mean `open`?', fixes: [{ certain }] }]);
});

const codesIn = async (file: string, fixture: string) =>
  (await load(fixture)).diagnostics.filter(({ location }) => location?.uri.endsWith(file)).map(({ code }) => code);

test('a name that a syntax error in another file may have swallowed is not reported', async () => {
  const fixture = '-- a.machine --\nmachine M { initial a state a { on go -> a } }\n-- b.machine --\nevnt go';
  expect(await codesIn('a.machine', fixture)).toEqual([]);
});

test('a syntax error in another file hides no mistake in a name that could never come from there', async () => {
  const fixture = `
    -- a.machine --
    event e
    machine M { initial idle state a { on e -> M.idle } }
    -- b.machine --
    stat idle
  `;
  expect(await codesIn('a.machine', fixture)).toEqual(['undefined-name', 'undefined-name']);
});
