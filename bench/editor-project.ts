import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

/** Agents that each take one turn, with a Func, `tasks` Tasks that branch, and one more that writes the global. */
export function writeProject(folder: string, agents: number, tasks: number): void {
  const rules = lines(agents, (agent) => `  g == ${agent} : A${agent}`);
  writeFileSync(
    join(folder, 'm.orch'),
    `${lines(agents, (agent) => `Include A${agent}`)}int g = 0\nRoute {\n${rules}}\n`,
  );
  for (let agent = 0; agent < agents; agent++) writeFileSync(join(folder, `A${agent}.aeon`), agentText(agent, tasks));
}

function agentText(agent: number, tasks: number): string {
  const task = (index: number): string => `Task t${index} {
  n = n + ${index} * 2
  IF n > 10 AND m < 3 {
    m = f(n, 1)
  } ELSE {
    n = 0
  }
}`;
  return `Private {
  int n = ${agent}
  Public int m = 1
}
Func f a b {
    r = a + b
    return r
}
${lines(tasks, task)}Task go { Public.g = Public.g + 1 }
Route {
  on_start : t0
${lines(tasks - 1, (index) => `  n == ${1_000_001 + index} : t${index + 1}`)}  on_end : go
}
`;
}
