import { createEditorKit } from '@orchlang/language/testing';
import { describe, expect, test } from 'vitest';
import { aeonDialect } from '../../../../dialect/aeon/src/index.ts';
import { libDialect } from '../../../../dialect/lib/src/index.ts';
import { orchDialect } from '../../../../dialect/orch/src/index.ts';

const kit = createEditorKit([orchDialect, aeonDialect, libDialect]);

const PROJECT = `
-- main.orch --
Include Worker {3}
Include Report
Include env
Include clones
# Work that is left.
int jobs = 6
int limit = 1
Route {
  jobs > 0 : Worker
  on_end : Report
}
-- .env --
API_KEY=secret
limit=5
-- Worker.aeon --
# Does one job.
Include tools
Private {
  int jobs
  Public int made = 0
}
Task work { made += 1  jobs = Public.jobs - 1  spare = area(2, height = 3) }
Func tell { log(f"😀 {Private.made} of {Public.made}", prefix) }
Route { on_start : work }
-- Report.aeon --
Task show { log(clones.sum(Worker, "made"), Public.Worker[1].made, Public.API_KEY) }
Func total() {
  import os
  return clones.sum('Worker', 'made') + len(os.sep)
}
Route { on_start : show }
-- tools.lib --
# The size of a rectangle.
Func area(width, height = 1) { return width * height }
Func reset() { Private.made = 0 }`;

/** The project with the cursor in the first place where `text` stands. */
const at = (text: string) => PROJECT.replace(text.replace('$0', ''), () => text);

describe('references', () => {
  test('reach Python bodies, f-strings, libraries and the strings of `clones`', async () => {
    expect(
      (await kit.references(at('int ma$0de'))).map((line) => /^\w+|.?.?«.*».?/g[Symbol.match](line)!.join(' ')),
    ).toEqual([
      'Report  "«made»"',
      'Report ].«made»,',
      "Report  '«made»'",
      'Worker t «made» ',
      'Worker { «made» ',
      'Worker e.«made»}',
      'Worker c.«made»}',
      'tools e.«made» ',
    ]);
  });

  test('an agent is defined by its file', async () => {
    expect(await kit.definitions(at(': Wor$0ker'))).toEqual(['Worker.aeon: «»# Does one job.']);
  });

  test('a keyword argument is defined by its parameter', async () => {
    expect(await kit.definitions(at('hei$0ght = 3'))).toEqual([
      'tools.lib: Func area(width, «height» = 1) { return width * height }',
    ]);
  });
});

describe('rename', () => {
  const count = (files: Record<string, string>, word: string) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.split(word).length - 1]));

  test.each([
    ['a public variable', '"ma$0de"', { 'Worker.aeon': 4, 'Report.aeon': 3, 'tools.lib': 1 }],
    ['a global, with its mirror', 'jo$0bs > 0', { 'main.orch': 2, 'Worker.aeon': 3 }],
    ['a mirror, with its global', 'jo$0bs = Public', { 'main.orch': 2, 'Worker.aeon': 3 }],
    ['an agent, with its file', 'Include Wor$0ker', { 'main.orch': 2, 'Fresh.aeon': 0, 'Report.aeon': 3 }],
    ['a library, with its file', 'Include to$0ols', { 'Worker.aeon': 1, 'Fresh.lib': 0 }],
    ['a parameter, with its keyword arguments', '* hei$0ght', { 'Worker.aeon': 1, 'tools.lib': 2 }],
    ['an inferred parameter', 'pre$0fix', { 'Worker.aeon': 1 }],
    ['a Task', ': wo$0rk', { 'Worker.aeon': 2 }],
    ['a local', 'spa$0re', { 'Worker.aeon': 1 }],
  ])('of %s', async (_, place, expected) => {
    expect(count(await kit.rename(at(place), 'Fresh'), 'Fresh')).toEqual(expected);
  });

  test.each([
    ['int ma$0de', 'jobs', 'declared twice'],
    ['int ma$0de', 'spare', 'already has a meaning (Worker.aeon, line 7)'],
    ['int ma$0de', 'limit', 'already has a meaning (main.orch, line 7)'],
    ['int ma$0de', 'else', 'is a keyword'],
    ['int ma$0de', 'class', 'is a keyword'],
    ['spa$0re', 'true', 'only a variable'],
    ['Func ar$0ea', 'log', 'already has a meaning'],
    ['pre$0fix', 'sum', 'already has a meaning'],
    ['Include Wor$0ker', 'report', '`Report.aeon` exists already'],
    ['Include Wor$0ker', 'env', '`env`'],
    ['Include Wor$0ker', '../Up', 'not a valid name'],
    ['int li$0mit', 'most', '`limit` is a key of `.env`'],
    ['jo$0bs > 0', 'API_KEY', '`API_KEY` is a key of `.env`'],
    ['Public.API$0_KEY', 'KEY', 'is a key of `.env`'],
    ['len(o$0s', 'system', 'named by its import'],
    ['lo$0g(', 'say', '`log` is not declared in this project'],
  ])('at %s to %s is refused', async (place, name, reason) => {
    await expect(kit.rename(at(place), name)).rejects.toThrow(reason);
  });

  test('goes on in a half-typed line', async () => {
    const project = at('int ma$0de').replace('Func tell', 'Task more {\n  IF made\n}\n$&');
    expect((await kit.rename(project, 'done'))['Worker.aeon']).toContain('IF done');
  });

  test('is refused while the name stands in a block that is not read', async () => {
    const project = at('int ma$0de').replace('Func reset', 'Task stray { made = 1 }\n$&');
    await expect(kit.rename(project, 'done')).rejects.toThrow('text that has an error (tools.lib, line 3)');
  });

  test('agents that share a variable through a library are renamed together', async () => {
    const project = at('int ma$0de').replace('Task show', 'Include tools\nPrivate { int made }\nTask show');
    expect((await kit.rename(project, 'done'))['Report.aeon']).toContain('Private { int done }');
  });
});

test.each([
  [
    '[1].ma$0de',
    'Public int made = 0\nPublic: every agent can read it. Each instance of `Worker` has its own.\nWritten by `work` in `Worker.aeon`, `reset` in `tools.lib`.',
  ],
  [
    'jo$0bs > 0',
    'int jobs = 6\nWork that is left.\nA global, declared in `main.orch`.\nIt is also set through its mirror in `Worker`.',
  ],
  ['ar$0ea(2', 'Func area(width, height = 1)\nThe size of a rectangle.\nDeclared in `tools.lib`.'],
  ['Func te$0ll', 'Func tell(prefix)\nDeclared in `Worker.aeon`. Its parameters are inferred from its body.'],
  [': Wor$0ker', 'agent Worker\nDoes one job.\n3 clones, numbered 1 to 3.\nPublic: `made`.'],
  ['Public.API$0_KEY', 'string API_KEY\nFrom `.env`.'],
  ['spa$0re', 'local spare\nDeclared in Task `work` in `Worker.aeon`.'],
  ['on_e$0nd', 'Runs its target last, once no rule is left to fire.'],
])('hover at %s', async (place, text) => {
  expect(await kit.hover(at(place))).toBe(text);
});

describe.each([
  ['Task', 'Task more {\n  CODE\n  x = 1\n}\n'],
  ['Func', 'Func more() {\n  CODE\n  x = 1\n}\n'],
])('signature help in a %s', (_, block) => {
  test.each([
    ['area($0)', 'area(«width», height = 1)'],
    ['area(1, $0', 'area(width, «height = 1»)'],
    ['y = area(height = $0', 'area(width, «height = 1»)'],
    ['area([1, 2$0], 3)', 'area(«width», height = 1)'],
    ['area(len("a,b"), $0)', 'area(width, «height = 1»)'],
    ['tools.area(1, tell($0', 'tell(«prefix»)'],
    ['clones.count(Worker, "made", $0', 'count(agent, variable, «value»)'],
    ['log(1, 2, $0)', 'log(«values…»)'],
    ['area(1)$0', undefined],
    ['are$0a(1)', undefined],
  ])('%s', async (code, signature) => {
    const project = PROJECT.replace('Func tell', () => `${block.replace('CODE', () => code)}Func tell`);
    expect(await kit.signature(project)).toBe(signature);
  });
});

test('inlay hints show mirrors, inferred parameters, literal arguments and clones', async () => {
  expect((await kit.inlayHints(at('Task wo$0rk'))).match(/\w*.?«.*?»/g)).toEqual([
    'jobs«also sets Public.jobs»',
    'area(«width =»',
    'tell«(prefix)»',
  ]);
  expect(await kit.inlayHints(at('jo$0bs > 0'))).toContain(': Worker«all 3 clones»\n  on_end : Report\n');
});

test('the outline groups variables under their block', async () => {
  expect(await kit.outline(at('Task wo$0rk'))).toEqual([
    'block Private',
    '  property jobs',
    '  property made',
    'method work',
    'function tell',
  ]);
});

test('tokens go on into Python, and into the fields of its strings', async () => {
  const tokens = await kit.tokens('-- A.aeon --\nPrivate { int n }\nFunc $0f(a) { return f"😀{Private.n}" + a }');
  expect(tokens.slice(tokens.indexOf('Func: keyword')).filter((token) => !token.includes('punctuation'))).toEqual([
    'Func: keyword',
    'f: function.declaration',
    'a: parameter.declaration',
    'return: keyword',
    'f"😀: string',
    'Private: module.builtin',
    '.: embedded',
    'n: property',
    '": string',
    '+: operator',
    'a: parameter',
  ]);
});
