import { join } from 'node:path';
import { ROOT } from '../../scripts/setup/repository.js';
import { interleave, type Sample, secondsOf } from '../harness/interleave.ts';
import { quantile, type Row } from '../harness/rows.ts';
import { type Files, folderWith } from '../harness/scratch.ts';
import { NO_CACHE, ORCH, timed } from '../harness/timed.ts';
import { junkOf, repeated } from './junk-texts.ts';

const SIZE = 1_000_000;
const MOST_MESSAGES = 101;
const GRAPH = 'Include A\nRoute { on_start : A }\n';

interface Sources {
  readonly valid: string;
  readonly beside?: Files;
  /** The kinds of junk that are valid in this dialect. */
  readonly takes?: readonly string[];
  /** Where the junk stands, if it is not the whole file. */
  readonly inside?: { readonly name: string; readonly put: (junk: string | Uint8Array) => Uint8Array };
}

const agentScriptTopic = (index: number) =>
  `topic t${index}:\n  description: "d"\n  reasoning:\n    instructions: ->\n      | Hello\n      transition to @topic.t${index + 1}\n`;

/** A `}` would end the body early, so the junk has `)` for each. A `{` then leaves the Func open to the end of the file. */
function inFunc(junk: string | Uint8Array): Uint8Array {
  const body = Buffer.from(junk).toString('latin1').replaceAll('}', ')');
  return Buffer.from(`Func f(a, b) {\n${body}\n}\n`, 'latin1');
}

const SOURCES: Readonly<Record<string, () => Sources>> = {
  'main.orch': () => ({
    valid: `Include A\nint n\nRoute {\n${repeated(SIZE, (index) => `  n == ${index + 1} : A\n`)}}\n`,
    beside: { 'A.aeon': 'Task go { Public.n += 1 }\nRoute { on_start : go }\n' },
  }),
  'A.aeon': () => ({
    valid: `Private { int n }\nTask go {\n${repeated(SIZE, (index) => `  IF n > ${index} {\n    n = n + 2\n  }\n`)}}\nRoute { on_start : go }\n`,
    beside: { 'main.orch': GRAPH },
  }),
  'tools.lib': () => ({
    valid: repeated(SIZE, (index) => `Func f${index}(a, b) {\n  r = a + b * ${index}\n  return r\n}\n`),
    beside: { 'main.orch': GRAPH, 'A.aeon': 'Include tools\nTask go { log(f0(1, 2)) }\nRoute { on_start : go }\n' },
  }),
  'body.lib': () => ({
    valid: `Func f(a, b) {\n${repeated(SIZE, (index) => `  r = a + b * ${index}\n`)}  return r\n}\n`,
    beside: { 'main.orch': GRAPH, 'A.aeon': 'Include body\nTask go { log(f(1, 2)) }\nRoute { on_start : go }\n' },
    inside: { name: 'one Func', put: inFunc },
  }),
  'greet.prompt': () => ({
    valid: repeated(SIZE, (index) => `Line ${index} greets {{name}} kindly.\n`),
    takes: ['quotes', 'prose', 'minified JSON'],
  }),
  'desk.agent': () => {
    const topics = repeated(SIZE, agentScriptTopic).replace(/t\d+\n$/, 't0\n');
    const start = agentScriptTopic(-1).replace('topic t-1', 'start_agent start');
    return { valid: `config:\n  developer_name: "Desk"\nsystem:\n  instructions: "Help."\n${start}${topics}` };
  },
  'door.machine': () => ({
    valid: repeated(
      SIZE,
      (index) => `event e${index}\nmachine M${index} {\n  initial a\n  state a { on e${index} -> a }\n}\n`,
    ),
    beside: { 'orch.config.json': JSON.stringify({ dialects: [join(ROOT, 'examples/state-machine')] }) },
  }),
};

export function junk(): Row[] {
  return Object.entries(SOURCES).map(([name, sources]): Row => {
    const { valid, beside, takes = [], inside } = sources();
    const checking = (text: string | Uint8Array, status: number) => {
      const folder = folderWith({ ...beside, [name]: text });
      return () => judged(name, timed([...ORCH, 'check', folder, '--format=json'], { ...NO_CACHE, status }));
    };
    const kinds = Object.entries(junkOf(SIZE)).filter(([kind]) => !takes.includes(kind));
    const { valid: theirs = [], ...ours } = interleave(
      { rounds: 3, expected: { valid: 'accepted', ...Object.fromEntries(kinds.map(([kind]) => [kind, 'refused'])) } },
      Object.fromEntries([
        ['valid', checking(valid, 0)],
        ...kinds.map(([kind, text]) => [kind, checking(inside?.put(text) ?? text, 1)] as const),
      ]),
    );
    const times = Object.entries(ours).map(([kind, samples]) => ({ kind, seconds: secondsOf(samples) }));
    const slowest = times.reduce((one, other) =>
      quantile(other.seconds, 0.5) > quantile(one.seconds, 0.5) ? other : one,
    );
    return {
      work: `\`${name}\` of ${slowest.kind}${inside ? ` in ${inside.name}` : ''}`,
      unit: 'seconds',
      ours: slowest.seconds,
      beside: 'a valid one',
      theirs: secondsOf(theirs),
      target: { timesAtMost: 1 },
    };
  });
}

function judged(name: string, { seconds, result }: Sample): Sample {
  const { diagnostics } = JSON.parse(result) as { diagnostics: { file?: string; severity: string }[] };
  const own = diagnostics.filter(({ file }) => file?.endsWith(name));
  if (!own.some(({ severity }) => severity === 'error')) return { seconds, result: 'accepted' };
  return { seconds, result: own.length <= MOST_MESSAGES ? 'refused' : `${own.length} messages` };
}
