import { expect, test } from 'vitest';
import { load } from '../../../packages/syntax/test/kit.ts';
import { describeSystem } from './outline.ts';

test('a rule is enabled by the agents that assign what it reads, or change it in place', async () => {
  const { workspace } = await load(`
    -- main.orch --
    Include Adder {2}  Include Setter  Include Reader
    list queue  int limit
    Route { len(queue) < limit : Adder{2}  else : Reader }
    -- Adder.aeon --
    Task t { Public.queue.append(1) }  Route { on_start : t }
    -- Setter.aeon --
    Task t { Public.limit = 3 }  Route { on_start : t }
    -- Reader.aeon --
    Task t { log(Public.queue.count(1), Public.limit) }  Route { on_start : t }
  `);
  expect(describeSystem(workspace, 'file:///fixture/main.orch').rules).toEqual([
    {
      kind: 'when',
      text: 'len(queue) < limit',
      line: 3,
      target: 'Adder',
      clone: '2',
      enabledBy: [
        { agent: 'Adder', variables: ['queue'] },
        { agent: 'Setter', variables: ['limit'] },
      ],
    },
    { kind: 'else', text: 'else', line: 3, target: 'Reader', enabledBy: [] },
  ]);
});
