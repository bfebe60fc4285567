import { createEditorKit } from '@orchlang/language/testing';
import { describe, expect, test } from 'vitest';
import { aeonDialect } from '../../../../dialect/aeon/src/index.ts';
import { libDialect } from '../../../../dialect/lib/src/index.ts';
import { orchDialect } from '../../../../dialect/orch/src/index.ts';

const kit = createEditorKit([orchDialect, aeonDialect, libDialect]);

const BLOCKS = { graph: '', rules: '', agent: '', memory: '', task: '', func: '', route: '', lib: '' };

/** What is offered at the `$0` in some lines that are put into a sound project. */
function offered(place: keyof typeof BLOCKS, text: string): Promise<string[]> {
  const at = { ...BLOCKS, [place]: text };
  return kit.complete(`
-- main.orch --
Include Worker {3}
Include Report
Include env
Include clones
${at.graph}
int jobs = 6
Route {
  ${at.rules}
  jobs > 0 : Worker
}
-- .env --
API_KEY=secret
-- Worker.aeon --
Private { Public int made  int hidden }
Task work { made += 1 }
Route { on_start : work }
-- tools.lib --
${at.lib}
Func area w h { return w * h }
-- Report.aeon --
Include tools
${at.agent}
Private {
  ${at.memory}
  int total
}
Task show {
  seen = 1
  ${at.task}
  total = seen
}
Func mean(xs) {
  count = len(xs)
  ${at.func}
  return count
}
Route {
  ${at.route}
  total > 0 : show
}`);
}

const TYPES = ['int', 'float', 'string', 'char', 'bool', 'list', 'tuple', 'dict'];
const AFTER_PUBLIC = ['jobs', 'agent_id', 'Report', 'Worker', 'API_KEY'];

describe.each(['task', 'func'] as const)('in a %s', (place) => {
  test.each([
    ['Public.$0', AFTER_PUBLIC],
    ['x = Public.Wo$0', AFTER_PUBLIC],
    ['log(1, len(Public.$0', AFTER_PUBLIC],
    ['Public.Worker.$0', ['made']],
    ['x = Public.Worker[seen + 1].$0', ['made']],
    ['Private.$0', ['total']],
    ['x = tools.$0', ['area']],
    ['clones.$0', ['size', 'count', 'find_all', 'find_first', 'sum', 'max_index', 'min_index', 'my_index']],
    ['x = clones.sum("$0', ['Report', 'Worker']],
    ['x = clones.sum(Worker, "$0")', ['made']],
    ["x = clones.count(Worker, 'm$0", ['made']],
    ['x = "some $0 text"', []],
    ['x = 1 # Public.$0', []],
    ['x = 1.$0', []],
    ['x = 12$0', []],
  ])('%s', async (text, names) => {
    expect(await offered(place, text)).toEqual(names);
  });

  test('the variable of a `clones` call is offered in quotes', async () => {
    expect((await offered(place, 'x = clones.sum(Worker, $0)'))[0]).toBe('"made"');
  });
});

test.each([
  ['task', 'IF Public.$0', AFTER_PUBLIC],
  ['task', 'FOR x IN Public.$0', AFTER_PUBLIC],
  ['task', 'IF total IS $0 { }', [...TYPES, 'true', 'false', 'null']],
  ['task', 'FOR x IN range(len(Public.$0 {\n}', AFTER_PUBLIC],
  ['func', 'if Public.$0', AFTER_PUBLIC],
  ['func', 'log(f"{Private.$0} so far")', ['total']],
  ['rules', 'on_end : $0', ['Report', 'Worker']],
  ['rules', 'Public.Worker[1].$0', ['made']],
  ['route', 'on_end : $0', ['show']],
  ['agent', '$0', ['Include', 'Private', 'Task', 'Func', 'Route']],
  ['agent', 'Ta$0', ['Include', 'Private', 'Task', 'Func', 'Route']],
  ['agent', 'Include $0', ['tools', 'clones']],
  ['agent', 'Task $0', []],
  ['agent', 'Route $0 { }', ['first']],
  ['lib', '$0', ['Include', 'Func']],
  ['memory', '$0', ['declaration', ...TYPES, 'Public']],
  ['memory', 'int $0', []],
] as const)('in the %s, %s', async (place, text, names) => {
  expect(await offered(place, text)).toEqual(names);
});

test.each([
  [
    'task',
    '$0',
    ['total', 'seen', 'mean', 'area', 'log', 'Public', 'IF', 'FOR'],
    ['jobs', 'ELSE', 'AND', 'Task', 'int x', 'on_end'],
  ],
  ['task', 'x = $0', ['total', 'true', 'NOT'], ['IF', 'AND']],
  ['task', 'IF total > 1 $0 { }', ['AND', 'OR'], ['IF', 'total']],
  ['task', 'IF total > 1 { } $0', ['ELSE', 'ELSE IF'], ['AND']],
  ['func', '$0', ['xs', 'count', 'area', 'Private', 'isinstance', 'return', 'while'], ['total', 'IF', 'Task']],
  ['route', '$0', ['total', 'on_start', 'on_end', 'else'], ['IF', 'show']],
  ['rules', '$0', ['jobs', 'on_start'], ['Private', 'Worker']],
  ['graph', '$0', ['Include', 'Route', 'int'], ['Task', 'Func']],
  ['graph', 'Include $0', ['Worker', 'env', 'clones'], ['tools']],
] as const)('in the %s, %s offers what fits', async (place, text, fitting, unfitting) => {
  const labels = await offered(place, text);
  expect(fitting.filter((label) => !labels.includes(label))).toEqual([]);
  expect(unfitting.filter((label) => labels.includes(label))).toEqual([]);
});

test('a block with no closing brace, in a file with no project, still gets help', async () => {
  expect(await kit.complete('-- Lone.aeon --\nPrivate { int n }\nTask t {\n  IF Private.$0')).toEqual(['n']);
});
