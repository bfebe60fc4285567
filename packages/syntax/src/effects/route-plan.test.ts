import { expect, test } from 'vitest';
import { load } from '../../test/kit.ts';
import type { OrchSymbol } from '../names/symbols.ts';
import { planRoute } from './route-plan.ts';
import { writesOfAgent } from './writes.ts';

async function isAble(file: 'main.orch' | 'A.aeon', condition: string, statements: string) {
  const route = (target: string) => `Route { ${condition} : ${target} }`;
  const { workspace, diagnostics } = await load(`
    -- main.orch --
    Include A  int g  int mirrored  list queue
    ${file === 'main.orch' ? route('A') : 'Route { }'}
    -- tools.lib --
    Func set_n() { Private.n = 1 }
    Func set_public() { Public.open = 1 }
    -- A.aeon --
    Include tools  Include math
    Private { int n  int other  int mirrored  Public int open  string text }
    Func indirect() { tools.set_n() }
    Func read() { return Private.n }
    Func leak() { setattr(Private, "n", 1) }
    Task t { ${statements} }
    Task unrouted { Public.g = 1 }
    ${file === 'A.aeon' ? route('t') : 'Route { on_start : t }'}
  `);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return planRoute(workspace.analysis(`file:///fixture/${file}`)!).rules[0]?.isAble;
}

test.each([
  ['n > 0', 'other = n', false],
  ['n > 0', 'read()', false],
  ['n IS int AND agentId != ""', 'log(n)', false],
  ['Public.A[1].open > 0', 'n = 1', false],
  ['Public.mirrored > 0', 'mirrored = 1', true],
  ['mirrored > 0', 'Public.mirrored = 1', false],
  ['n > 0', 'IF false { n = 1 }', true],
  ['n > 0', 'FOR n IN [] { }', true],
  ['n > 0', 'x, Private.n = 1, 2', true],
  ['n > 0', 'indirect()', true],
  ['n > 0', 'sorted([], key = indirect)', true],
  ['n > 0', 'leak()', true],
  ['open > 0', 'set_public()', true],
  ['abs(n) > 0', '', true],
  ['n < math.pi', '', true],
  ['text[0] == "a"', '', true],
  ['Public.queue', '', true],
])('in an agent, `%s` after `%s`: %s', async (condition, statements, expected) => {
  expect(await isAble('A.aeon', condition, statements)).toBe(expected);
});

test.each([
  ['g > 0', '', false],
  ['g > 0', 'Public.g += 1', true],
  ['mirrored > 0', 'mirrored = 1', true],
  ['Public.A.open > 0', 'set_public()', true],
  ['Public.A.open > 0', 'set_n()', false],
])('in the graph, `%s` after `%s`: %s', async (condition, statements, expected) => {
  expect(await isAble('main.orch', condition, statements)).toBe(expected);
});

test('a long route depends on what its agents call only once it has been built', async () => {
  const rules = Array.from({ length: 65 }, (_, n) => `g == ${n} : A`).join('  ');
  const { workspace } = await load(`
    -- main.orch --
    Include A  int g  Route { ${rules} }
    -- A.aeon --
    Include tools  Task t { step() }  Route { on_start : t }
    -- tools.lib --
    Func step() { pass }
  `);
  const [graph, library] = ['file:///fixture/main.orch', 'file:///fixture/tools.lib'];
  const setBody = (body: string) => workspace.setFile(library, `Func step() { ${body} }`);
  const isAble = () => workspace.build(graph).files![0]!.text.includes('able=True');
  expect(await setBody('print(1)')).not.toContain(graph);
  expect(isAble()).toBe(false);
  expect(await setBody('print(Private)')).toContain(graph);
  expect(isAble()).toBe(true);
});

test("an agent's writes are the same if its symbol does not carry them", async () => {
  const { workspace } = await load(`
    -- main.orch --
    Include A  int g  int mirrored  int untouched  Route { on_start : A }
    -- A.aeon --
    Private { int n  int mirrored  Public int untouched }
    Func set_n() { Private.n = 1 }
    Task t { set_n()  mirrored = 1  Public.g = 1 }
    Task unrouted { untouched = 1 }
    Route { on_start : t }
  `);
  const { project, declarations } = workspace.analysis('file:///fixture/A.aeon')!;
  const agent = declarations.file as OrchSymbol<'agent'>;
  for (const each of [agent, { ...agent, data: { ...agent.data, ownWrites: undefined } }]) {
    const names = [...writesOfAgent(project, each).ids].map((id) => id.split('#')[1]);
    expect(names.sort()).toEqual(['global:g', 'global:mirrored', 'variable:mirrored', 'variable:n']);
  }
});
