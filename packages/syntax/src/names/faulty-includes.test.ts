import { expect, test } from 'vitest';
import { load } from '../../test/kit.ts';

const project = (agent: string, library: string) => `-- main.orch --
Include ${agent}
Route { on_start : Worker  Public.Worker.made == 1 : Worker }
-- Worker.aeon --
Include ${library}
Private { Public int made }
Task t { step()  made = twice(made) + tools.twice(1) }
Route { on_start : t }
-- tools.lib --
Func step() { Private.made += 1 }
Func twice(n) { return 2 * n }`;

test.each([
  ['Worker', '"tools.lib"', 'invalid-include', 'write `Include tools`'],
  ['Worker', 'tools.lib', 'invalid-include', 'write `Include tools`'],
  ['Worker', '../lib/tools', 'invalid-include', 'write `Include tools`'],
  ['Worker', 'tools {2}', 'invalid-include', undefined],
  ['Worker', 'Tools', 'undefined-name', 'did you mean `tools`?'],
  ['Worker', 'tols', 'undefined-name', 'did you mean `tools`?'],
  ['Worker.aeon', 'tools', 'invalid-include', 'write `Include Worker`'],
  ['"Worker"', 'tools', 'invalid-include', 'write `Include Worker`'],
  ['./Worker.aeon', 'tools', 'invalid-include', 'write `Include Worker`'],
  ['worker', 'tools', 'unknown-agent', 'did you mean `Worker`?'],
])('Include %s and Include %s make one error, and no warning', async (agent, library, code, help) => {
  const { diagnostics } = await load(project(agent, library));
  expect(diagnostics.map((each) => [each.code, each.help])).toEqual([[code, help]]);
});

test('the Funcs at the end of a path are not reported, but other names are', async () => {
  const { diagnostics } = await load(`-- main.orch --
Include A  Route { on_start : A }
-- A.aeon --
Include ../shared/tools
Task t { log(twice(nothing), tools.half(1)) }
Route { on_start : t }`);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    '`Include` takes a name, not a path',
    '`nothing` is not declared',
  ]);
});

test('an agent that is not included is reported once in a file', async () => {
  const { diagnostics } = await load(`-- main.orch --
Route { on_start : A  on_end : A }
-- A.aeon --
Task t { }  Route { on_start : t }`);
  expect(diagnostics.map(({ message }) => message)).toEqual(['the agent `A` is not included']);
});
