import { fileNameOf } from '@orchlang/language';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { load } from '../../test/kit.ts';

const fixtureOf = (files: Iterable<readonly [string, string]>) =>
  [...files].map(([name, text]) => `-- ${name} --\n${text}`).join('\n');
const FOLDER = 'file:///fixture/';

describe('an edit inside one Task', () => {
  const AGENT = `Include tools
    Private { int n  int mode  Public int made  list seen }
    Task work { n = n + 1  mode = 1  made = twice(n)  log(seen) }
    Task finish { Public.turn += 1  Public.stage = 1 }
    Route { mode == 0 AND Public.stage == 0 AND len(seen) == 0 : work  on_end : finish }`;
  const names = ['A0', 'A1', 'A2'];
  const FILES = [
    [
      'main.orch',
      `${names.map((name) => `Include ${name}`).join(' ')} int turn int stage Route { ${names.map((name, index) => `turn == ${index} : ${name}`).join(' ')} }`,
    ],
    ['tools.lib', 'Func twice(n) { return 2 * n }'],
    ...names.map((name) => [`${name}.aeon`, AGENT] as const),
  ] as const;

  test.each([
    ['n + 1', 'n + 2', ['A1.aeon']],
    ['mode = 1', 'mode = 7', ['A1.aeon']],
    ['mode = 1', 'mode = n', ['A1.aeon']],
    ['log(seen)', 'seen.append(n)  log(n)', ['A1.aeon']],
    ['n = n + 1', 'step = 1\n\n  n = n + step', ['A1.aeon']],
    ['Public.turn += 1', 'Public.turn = Public.turn + made', ['A1.aeon']],
    ['Public.stage = 1', 'Public.stage = 2', ['A0.aeon', 'A1.aeon', 'A2.aeon']],
  ])('from `%s` to `%s` rechecks %j', async (before, after, expected) => {
    const { workspace, diagnostics } = await load(fixtureOf(FILES));
    expect(diagnostics).toEqual([]);
    const woken = await workspace.setFile(`${FOLDER}A1.aeon`, AGENT.replace(before, after));
    expect([...woken].map(fileNameOf).sort()).toEqual(expected);
  });
});

test('after any edits, the warnings are those of a fresh check', async () => {
  const some = (...parts: string[]) => fc.subarray(parts).map((chosen) => chosen.join('\n'));
  const condition = fc.constantFrom(
    'Public.stage == 2',
    'len(Public.jobs) > 0',
    'Public.A.made == 1',
    'Public.stage == null',
  );
  const statement = fc.constantFrom(
    ...['Public.stage = 1', 'Public.stage = 2', 'Public.stgae = 2', 'stage = 2', 'made = 1', 'Public.jobs.append(1)'],
    ...['log(clones.sum(A, "made"))', 'log(Public.A.made)', 'f()', 'x = = 1'],
  );
  const agent = fc
    .tuple(some('Include l', 'Private { int stage }', 'Private { Public int made }'), statement, condition)
    .map(([top, body, when]) => `${top}\nTask t { ${body} }\nRoute { ${when} : t }`);
  const graph = fc
    .tuple(some('Include B', 'Include env', 'Include clones'), fc.constantFrom('', '= 2'), condition)
    .map(([top, start, when]) => `${top}\nInclude A\nlist jobs int stage ${start}\nRoute { ${when} : A }`);
  const library = fc
    .constantFrom('pass', 'Private.made = 1', 'Public.stage = 2', 'return Public')
    .map((body) => `Func f() { ${body} }`);
  const named = (name: string, text: fc.Arbitrary<string>) => fc.tuple(fc.constant(name), text);
  const edits = [
    named('main.orch', graph),
    named('A.aeon', agent),
    named('B.aeon', agent),
    named('l.lib', library),
    named('.env', some('stage=2', 'KEY=1')),
  ];

  const codes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(...edits),
      fc.array(fc.oneof(...edits), { minLength: 6, maxLength: 6 }),
      async (start, changes) => {
        const files = new Map(start);
        const { workspace } = await load(fixtureOf(files));
        for (const [name, text] of changes) {
          files.set(name, text);
          await workspace.setFile(FOLDER + name, `${text}\n`);
          const fresh = await load(fixtureOf(files));
          expect(workspace.check(FOLDER)).toEqual(fresh.diagnostics);
          for (const { code } of fresh.diagnostics) codes.add(code);
        }
      },
    ),
    { seed: 4, numRuns: 20 },
  );
  expect([...codes]).toEqual(
    expect.arrayContaining(['never-true', 'unused-variable', 'unused-include', 'unused-agent']),
  );
  expect(codes).not.toContain('internal-error');
});

test('a half-typed line rechecks only its file and the graph', async () => {
  const agent = 'Func f(n) { return n }\nTask t { Public.turn = f(Public.turn) }\nRoute { on_start : t }';
  const graph = 'Include A Include B int turn Route { turn == 0 : A  turn == 1 : B }';
  const { workspace } = await load(fixtureOf(Object.entries({ 'main.orch': graph, 'A.aeon': agent, 'B.aeon': agent })));
  const woken = await workspace.setFile(`${FOLDER}A.aeon`, agent.replace('turn) }', 'turn) + }'));
  expect([...woken].map(fileNameOf).sort()).toEqual(['A.aeon', 'main.orch']);
});
