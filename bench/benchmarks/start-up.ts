import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, secondsOf } from '../harness/interleave.ts';
import type { Row } from '../harness/rows.ts';
import { folderWith, PYTHON } from '../harness/scratch.ts';
import { ORCH, timed } from '../harness/timed.ts';
import { findOriginal } from '../peers/original.ts';

const GRAPH = 'Include Greeter\nint greeted = 0\nRoute {\n  greeted == 0 : Greeter\n}\n';

/** With a Func, so that the Python grammar has to be loaded too. */
const GREETER = `Private { int greeted = 0 }
Func twice n {
    result = n * 2
    return result
}
Task greet {
  log(twice(21))
  greeted = 1
}
Route {
  on_start : greet
}
`;

/** `console.log` would load Node's streams. */
const BARE_NODE = "require('fs').writeSync(1, String(21 * 2));";
const NODE_THAT_STARTS_PYTHON =
  "require('child_process').spawn(process.argv[2], process.argv.slice(3), { stdio: 'inherit' });";

export async function startUp(): Promise<Row[]> {
  const project = () => folderWith({ 'main.orch': GRAPH, 'Greeter.aeon': GREETER });
  const [fixed, changing, theirs] = [project(), project(), project()];
  const runOriginal = await findOriginal();
  const script = (text: string) => [process.execPath, join(folderWith({ 'main.cjs': text }), 'main.cjs')];
  const [bareNode, launcher] = [script(BARE_NODE), script(NODE_THAT_STARTS_PYTHON)];
  const { node, python, least, first, edited, unchanged, original } = interleave(
    { rounds: 40, expected: '42' },
    {
      node: () => timed(bareNode),
      python: () => timed([PYTHON, '-c', 'print(21 * 2)']),
      least: () => timed([...launcher, PYTHON, '-c', 'print(21 * 2)']),
      first: () => timed([...ORCH, 'run', fixed], { env: { ORCH_CACHE_DIR: folderWith() } }),
      edited() {
        appendFileSync(join(changing, 'Greeter.aeon'), '# one more line\n');
        return timed([...ORCH, 'run', changing]);
      },
      unchanged: () => timed([...ORCH, 'run', fixed]),
      original: runOriginal && (() => runOriginal(theirs)),
    },
  );
  const bare = node.map(({ seconds }, round) => seconds + (python[round]?.seconds ?? NaN));
  const cases = [
    { work: 'The first run, with an empty cache', ours: secondsOf(first), timesAtMost: 2.5 },
    { work: 'After an edit', ours: secondsOf(edited), timesAtMost: 2.5 },
    { work: 'When nothing changed', ours: secondsOf(unchanged), timesAtMost: 1.5 },
  ];
  const rows = cases.flatMap(({ work, ours, timesAtMost }): Row[] => [
    { work, unit: 'seconds', ours, beside: 'bare Node plus bare Python', theirs: bare, target: { timesAtMost } },
    { work, unit: 'seconds', ours, beside: 'the original', theirs: secondsOf(original), target: { timesFaster: 1 } },
  ]);
  const floor = { beside: 'Node that only starts Python', theirs: secondsOf(least) };
  return [...rows, { work: 'When nothing changed', unit: 'seconds', ours: secondsOf(unchanged), ...floor }];
}
