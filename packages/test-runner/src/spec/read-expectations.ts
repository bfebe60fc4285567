import type { Expectations, Step, Text } from '../messages.ts';
import type { YamlPart } from '../yaml/yaml-part.ts';
import type { Inventory } from './inventory.ts';
import { findAgent, findFunc, findTask } from './program-names.ts';
import { readMemory } from './read-memory.ts';
import { readArguments } from './read-mocks.ts';

export const EXPECTATION_KEYS = ['agents', 'tasks', 'calls', 'memory', 'output', 'error', 'status'] as const;
const ANY_STEPS = '...';

type StepKind = 'agent' | 'task';

export function readExpectations(program: Inventory, part: YamlPart | undefined): Expectations {
  const { agents, tasks, calls, memory, output, error, status } = part?.fields(EXPECTATION_KEYS) ?? {};
  for (const each of [agents, tasks, calls, memory, output]) if (each?.isBlank) reportEmpty(each);
  const steps = (['agent', 'task'] as const).flatMap((of) => {
    const written = of === 'agent' ? agents : tasks;
    return written && !written.isEmpty ? [{ of, written }] : [];
  });
  return {
    orders: steps.flatMap(({ of, written }) => (written.isMapping ? [] : [readOrder(program, of, written)])),
    counts: steps.flatMap(({ of, written }) => (written.isMapping ? readCounts(program, of, written) : [])),
    calls: calls ? readCalls(program, calls) : [],
    memory: readMemory(program, memory, 'expected'),
    output: output && !output.isEmpty ? readOutput(output) : [],
    error: error ? readPart(error) : null,
    status: status ? { at: status.at, status: status.wholeNumber() ?? 0 } : null,
  };
}

function reportEmpty(part: YamlPart): void {
  part.error('empty-expectation', `${part.title} would hold for any run`, 'say what it expects, or leave it out');
}

function readOrder(program: Inventory, of: StepKind, part: YamlPart): Expectations['orders'][number] {
  const steps = part.items().map((item) => readStep(program, of, item));
  if (steps.length > 0 && steps.every(({ text }) => text === ANY_STEPS)) reportEmpty(part);
  return { at: part.at, of, steps };
}

function readCounts(program: Inventory, of: StepKind, part: YamlPart): Expectations['counts'] {
  return part.entries().map(({ key, name, value }) => {
    if (name === ANY_STEPS) key.mustBe('a name');
    return { ...readStep(program, of, key), count: value.wholeNumber() ?? 0 };
  });
}

function readStep(program: Inventory, of: StepKind, part: YamlPart): Step {
  const text = part.text();
  const step = { at: part.at, text: text ?? '', owner: null, task: null };
  if (text === undefined || text === ANY_STEPS) return step;
  return {
    ...step,
    ...(of === 'task' ? findTask(program, part, text) : findAgent(program, part, text) && { owner: text }),
  };
}

function readCalls(program: Inventory, part: YamlPart): Expectations['calls'] {
  return part.entries().flatMap(({ key, name, value }) => {
    const func = findFunc(program, key, name);
    if (!func) return [];
    if (!value.isList && value.number() === undefined) {
      value.mustBe('a number of calls, or a list with the arguments of each');
      return [];
    }
    const each = value.isList ? value.items().map((call) => readArguments(func, call.called('a call'))) : null;
    return [{ at: value.at, func: func.id, count: each?.length ?? value.wholeNumber() ?? 0, arguments: each }];
  });
}

function readOutput(part: YamlPart): Expectations['output'] {
  if (!part.isMapping) {
    const lines = part.oneOrMore().map((line) => line.text());
    return [{ at: part.at, how: 'equals', text: lines.join('\n') + (part.isList && lines.length > 0 ? '\n' : '') }];
  }
  const fields = part.fields(['contains', 'excludes']);
  return (['contains', 'excludes'] as const).flatMap((how) => {
    const items = fields[how]?.oneOrMore();
    if (fields[how] && items?.length === 0) reportEmpty(fields[how]);
    return (items ?? []).map((item) => ({ ...readPart(item), how }));
  });
}

/** A text that is looked for in a longer one. */
function readPart(part: YamlPart): Text {
  const text = part.text();
  if (text === '') reportEmpty(part);
  return { at: part.at, text: text ?? '' };
}
