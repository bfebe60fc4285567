import type { Files } from '../harness/scratch.ts';

export function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
}

/**
 * Agents that take one turn each, with a Func and `tasks` Tasks that branch. The last hands over to one that prints
 * their number. They set the global through a mirror, which is the only way that the original compiler can run.
 */
export function relay(agents: number, tasks: number): Files {
  const graph = `${lines(agents, (agent) => `Include A${agent}`)}Include Report
int g = 0
Route {
${lines(agents, (agent) => `  g == ${agent} : A${agent}`)}  g == ${agents} : Report
}
`;
  return {
    'm.orch': graph,
    'Report.aeon': `Private { int g = 0 }\nTask report { log(${agents})  g = -1 }\nRoute {\n  on_start : report\n}\n`,
    ...Object.fromEntries(Array.from({ length: agents }, (_, agent) => [`A${agent}.aeon`, relayAgent(agent, tasks)])),
  };
}

function relayAgent(agent: number, tasks: number): string {
  const task = (index: number) => `Task t${index} {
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
  int g = 0
}
Func f a b {
    r = a + b
    return r
}
${lines(tasks, task)}Task go { g = ${agent + 1} }
Route {
  on_start : t0
${lines(tasks - 1, (index) => `  n == ${1_000_001 + index} : t${index + 1}`)}  on_end : go
}
`;
}

/** One agent with this many rules, which fire once each. It prints how many did. */
export function ladder(rules: number): Files {
  return {
    'main.orch': 'Include Ladder\nRoute { on_start : Ladder }\n',
    'Ladder.aeon': `Private { int rung }
Task climb { rung += 1 }
Task report { log(rung) }
Route {
${lines(rules, (rung) => `  rung == ${rung} : climb`)}  on_end : report
}
`,
  };
}

/** Clones that each do some work and then add 1 to a global, which is printed. */
export function crowd(clones: number, work = ''): Files {
  return {
    'main.orch': `Include Worker {${clones}}\nInclude Report\nint done\nRoute { on_start : Worker  on_end : Report }\n`,
    'Worker.aeon': `Func work() {\n  ${work || 'pass'}\n}\nTask turn { work()  Public.done += 1 }\nRoute { on_start : turn }\n`,
    'Report.aeon': 'Task report { log(Public.done) }\nRoute { on_start : report }\n',
  };
}

/** Counts to `steps`, a Task at a time, and times itself. `ballast` is a list of as many 100-byte strings. */
export function counter(steps: number, ballast = 0): Files {
  return {
    'main.orch': 'Include Counter\nRoute { on_start : Counter }\n',
    'Counter.aeon': `Include time
Private { int count  float started  list ballast }
Func strings n { return [f"{number:0100}" for number in range(n)] }
Task fill { ballast = strings(${ballast}) }
Task start { started = time.perf_counter() }
Task add { count = count + 1 }
Task report { log(time.perf_counter() - started, count) }
Route {
  on_start : fill
  on_start : start
  count < ${steps} : add
  on_end : report
}
`,
  };
}
