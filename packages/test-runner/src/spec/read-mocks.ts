import type { Mock, Values } from '../messages.ts';
import type { YamlPart } from '../yaml/yaml-part.ts';
import { readValue, type Use } from '../yaml/yaml-values.ts';
import type { FuncInfo, Inventory } from './inventory.ts';
import { findFunc } from './program-names.ts';
import { kindOf } from './read-memory.ts';

const REPLY_KEYS = ['with', 'returns', 'raises', 'attributes', 'assigns', 'changes', 'prints', 'real'] as const;
const FOR_A_DICT = 'to return a dict, write `returns: { … }`';
const FOR_A_DICT_IN_A_SERIES = `a plain list has a reply for each call. To return the list, write \`{ returns: [ … ] }\`; ${FOR_A_DICT}`;

/** A mock is one reply, for every call, or a list with a reply for each call. */
export function readMocks(program: Inventory, part: YamlPart | undefined): Mock[] {
  const mocks = new Map<string, Mock>();
  for (const { key, name, value } of part?.entries() ?? []) {
    const func = findFunc(program, key, name);
    if (!func) continue;
    if (mocks.has(func.id)) key.error('duplicate-name', `\`${func.id}\` is mocked twice`);
    const hint = value.isList ? FOR_A_DICT_IN_A_SERIES : FOR_A_DICT;
    const replies = value.oneOrMore().map((reply) => readReply(program, func, reply.called('a reply'), hint));
    mocks.set(func.id, { at: key.at, func: func.id, kind: value.isList ? 'series' : 'constant', replies });
  }
  return [...mocks.values()];
}

/** A later mock of a Func takes the place of an earlier one. */
export function lastOfEach(mocks: readonly Mock[]): Mock[] {
  return [...new Map(mocks.map((mock) => [mock.func, mock])).values()];
}

export function readArguments({ name, parameters }: FuncInfo, part: YamlPart): Values {
  return readNamed(part, 'expected', parameters, `\`${name}\` has no parameter`);
}

function readReply(program: Inventory, func: FuncInfo, part: YamlPart, hint: string): Mock['replies'][number] {
  if (!part.isMapping) return { at: part.at, returns: readValue(part, 'given') };
  const entries = part.entries();
  const [first] = entries;
  // A dict that lacks its `returns` is one mistake, however many keys it has.
  if (first && !entries.some(({ name }) => REPLY_KEYS.some((key) => key === name))) {
    first.key.unknown('unknown-key', `a reply has no key \`${first.name}\``, REPLY_KEYS, first.name, hint);
    return { at: part.at };
  }
  const fields = part.fields(REPLY_KEYS, hint);
  const outcomes = [fields.returns, fields.raises, fields.real].filter((field) => field !== undefined);
  if (outcomes.length !== 1 && part.pairs().length === Object.keys(fields).length) {
    part.error('invalid-value', 'a reply needs either `returns` or `raises`');
  }
  if (fields.real && readValue(fields.real, 'given') !== true) fields.real.mustBe('`true`');
  if (fields.attributes && !fields.raises) fields.attributes.error('invalid-value', '`attributes` goes with `raises`');

  const variables = program.agents.flatMap((agent) => [...agent.variables.keys()]);
  const memory = [
    ...[...program.globals.keys()].map((name) => `Public.${name}`),
    ...variables.map((name) => `Private.${name}`),
  ];
  const changes = fields.changes && readNamed(fields.changes, 'given', [...memory, ...func.parameters], 'there is no');
  if (Object.values(changes ?? {}).some((value) => !['list', 'dict', 'set'].includes(kindOf(value)))) {
    fields.changes?.mustBe('about lists, dicts and sets', 'give a variable any other value with `assigns`');
  }
  return {
    at: part.at,
    arguments: fields.with && readArguments(func, fields.with),
    returns: fields.returns && readValue(fields.returns, 'given'),
    raises: fields.raises?.text(),
    attributes: fields.attributes && readNamed(fields.attributes, 'given'),
    assigns: fields.assigns && readNamed(fields.assigns, 'given', memory, 'there is no'),
    changes,
    prints: fields.prints?.text(),
    real: fields.real !== undefined,
  };
}

function readNamed(part: YamlPart, use: Use, known?: readonly string[], complaint = ''): Values {
  return Object.fromEntries(
    part.entries().map(({ key, name, value }) => {
      if (known && !known.includes(name)) key.unknown('undefined-name', `${complaint} \`${name}\``, known);
      return [name, readValue(value, use)];
    }),
  );
}
