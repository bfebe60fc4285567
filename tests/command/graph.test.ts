import { expect, test } from 'vitest';
import { filesIn, folderWith } from '../harness/folders.ts';
import { orch } from '../harness/orch.ts';

const PROJECT = {
  'main.orch': 'Include Worker {2}\nint jobs = 4\nRoute { jobs > 0 : Worker  on_end : Worker{1} }\n',
  'Worker.aeon': 'Task work { Public.jobs -= 1 }\nRoute { on_start : work }\n',
};

test("an agent's write leads to the rule that reads it", async () => {
  const { stdout } = await orch(['graph', '--format', 'mermaid'], { cwd: folderWith(PROJECT) });
  expect(stdout.replace(/^ {2}classDef.*\n/gm, '')).toMatchInlineSnapshot(`
    "flowchart LR
      agent1("Worker × 2"):::agent
      rule2["jobs #62; 0"]:::rule
      variable3(["jobs"]):::variable
      rule4["on_end"]:::rule
      rule2 --> agent1
      agent1 -.-> variable3
      variable3 --> rule2
      rule4 -->|"#123;1#125;"| agent1
    "
  `);
});

test("the output's extension chooses the format", async () => {
  const cwd = folderWith(PROJECT);
  await orch(['graph', '-o', 'system.dot'], { cwd });
  expect(filesIn(cwd)['system.dot']).toMatch(/^digraph/);
});

test.each([[['-o', 'system.png']], [['-o', 'main.orch', '--format', 'svg']]])('%j is refused', async (args) => {
  const cwd = folderWith(PROJECT);
  expect((await orch(['graph', ...args], { cwd })).status).toBe(2);
  expect(filesIn(cwd)).toEqual(PROJECT);
});
