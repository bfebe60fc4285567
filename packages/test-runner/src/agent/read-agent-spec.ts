import type { ScriptOutline } from '@orchlang/embed/chat';
import { isError } from '@orchlang/language';
import type { Dialogue, Text } from '../messages.ts';
import { readExpectations } from '../spec/read-expectations.ts';
import {
  hasKnownVersion,
  readAnswers,
  readRecord,
  readSetup,
  type Setup,
  type Spec,
  type TestCase,
} from '../spec/read-spec.ts';
import type { YamlPart } from '../yaml/yaml-part.ts';
import { readValue } from '../yaml/yaml-values.ts';
import { readContext } from './read-context.ts';
import { ASKERS, type ScriptInfo } from './script-inventory.ts';

// Salesforce's form of a file of cases, with our own keys for what only a local run has.

const THEIR_KEYS = ['name', 'description', 'subjectType', 'subjectName', 'subjectVersion', 'testCases'] as const;
const SPEC_KEYS = [...THEIR_KEYS, 'version', 'program', 'record', 'simulate', 'defaults'] as const;
const SETUP_KEYS = ['env', 'mocks', 'timeout'] as const;
const EXPECTED_KEYS = ['expectedTopic', 'expectedActions', 'expectedOutcome'] as const;
const PLATFORM_KEYS = ['metrics', 'customEvaluations'] as const;
const GIVEN_KEYS = ['utterance', 'conversationHistory', 'contextVariables'] as const;
const CASE_KEYS = [...GIVEN_KEYS, ...EXPECTED_KEYS, ...PLATFORM_KEYS, ...SETUP_KEYS, 'name', 'answers'] as const;
const ROLES = new Map([
  ['user', 'user'],
  ['agent', 'assistant'],
  ['assistant', 'assistant'],
] as const);

export type AgentSpecFields = Partial<Record<(typeof SPEC_KEYS)[number], YamlPart>>;

export function isAgentSpec(top: YamlPart): boolean {
  const keys = top.isMapping ? top.entries().map(({ name }) => name) : [];
  return ['subjectType', 'subjectName', 'testCases'].some((key) => keys.includes(key)) && !keys.includes('cases');
}

/** What can be read before the script is known. */
export function readAgentSpecFields(top: YamlPart): AgentSpecFields | undefined {
  if (!hasKnownVersion(top)) return undefined;
  const fields = top.fields(SPEC_KEYS);
  const { subjectType, subjectName, testCases, program } = fields;
  if (subjectType && (subjectType.text() ?? 'AGENT') !== 'AGENT') subjectType.mustBe('`AGENT`');
  if (top.file.problems.some(isError)) return undefined;
  if (!subjectName && !program) top.error('missing-key', 'the file has no `subjectName`', 'give the `developer_name`');
  if (!testCases || testCases.hasNoItems) (testCases ?? top).error('no-cases', 'the file has no `testCases`');
  return fields;
}

export function readAgentSpec(script: ScriptInfo, { record, simulate, defaults, testCases }: AgentSpecFields): Spec {
  const base = readSetup(script.mockable, defaults?.fields(SETUP_KEYS) ?? {});
  const simulates = simulate ? readValue(simulate, 'given') : false;
  if (typeof simulates !== 'boolean') simulate?.mustBe('`true` or `false`');
  const names = new Set<string>();
  const isReal = (id: string) => !script.outline.standIns.some((standIn) => standIn.id === id);
  return {
    record: readRecord(script.mockable, record)
      ?.filter(isReal)
      .concat(ASKERS.map(({ id }) => id)),
    cases: (testCases?.items() ?? []).flatMap(
      (item) => readCase(script, item.called('a case'), base, simulates === true, names) ?? [],
    ),
  };
}

function readCase(
  { outline, mockable }: ScriptInfo,
  part: YamlPart,
  base: Setup,
  simulates: boolean,
  names: Set<string>,
): TestCase | undefined {
  if (!part.isMapping) {
    part.mustBe('a mapping with an `utterance`');
    return undefined;
  }
  const fields = part.fields(CASE_KEYS);
  const utterance = fields.utterance?.text();
  if (!fields.utterance && part.pairs().length === Object.keys(fields).length)
    part.error('missing-key', 'this case has no `utterance`');
  if (utterance?.trim() === '') fields.utterance?.mustBe('a text with words');

  const subagents = outline.subagents.map(({ name }) => name);
  const actions = [...outline.tools, ...outline.actions].map(({ name }) => name);
  const expectedActions = isGiven(fields.expectedActions) ? fields.expectedActions.oneOrMore() : [];
  const conversation: Dialogue = {
    utterance: utterance ?? '',
    ...readHistory(outline, fields.conversationHistory),
    simulates,
    subagent: readName(fields.expectedTopic, 'subagent', subagents),
    actions: expectedActions.flatMap((action) => readName(action, 'action', actions) ?? []),
    outcome: readText(fields.expectedOutcome),
  };
  return {
    ...readSetup(mockable, fields, base),
    name: freeName(fields.name?.text() ?? conversation.utterance.trim().replace(/\s+/g, ' '), names),
    at: (fields.utterance ?? part).at,
    memory: readContext(outline, fields.contextVariables),
    maxPasses: 0,
    answers: readAnswers(fields.answers),
    expect: readExpectations(mockable, undefined),
    conversation,
    skipped: PLATFORM_KEYS.filter((key) => isGiven(fields[key])),
  };
}

function readHistory(outline: ScriptOutline, part: YamlPart | undefined): Pick<Dialogue, 'history' | 'leftOffIn'> {
  const entries = (part?.items() ?? []).map((item) => {
    const { role, message, topic } = item.called('a message').fields(['role', 'message', 'topic', 'index']);
    if (item.isEmpty || (item.isMapping && !(role && message)))
      item.error('missing-key', 'a message needs a `role` and a `message`');
    const written = role?.text();
    const known = [...ROLES].find(([name]) => name === written?.toLowerCase())?.[1];
    if (written !== undefined && !known) role?.mustBe('`user` or `agent`');
    return { role: known ?? 'user', content: message?.text() ?? '', topic: readText(topic)?.text };
  });
  return {
    history: entries.map(({ role, content }) => ({ role, content })),
    leftOffIn: entries.findLast(({ topic }) => outline.subagents.some(({ name }) => name === topic))?.topic ?? null,
  };
}

/** Salesforce's tools write `[]` and `""` for what a case leaves open. */
function isGiven(part: YamlPart | undefined): part is YamlPart {
  return part !== undefined && !part.hasNoItems && (part.isList || part.isMapping || part.text() !== '');
}

function readText(part: YamlPart | undefined): Text | null {
  const text = isGiven(part) ? part.text() : undefined;
  return part && text !== undefined ? { at: part.at, text } : null;
}

function readName(part: YamlPart | undefined, kind: string, known: readonly string[]): Text | null {
  const name = readText(part);
  if (name && !known.includes(name.text))
    part?.unknown('undefined-name', `the script has no ${kind} \`${name.text}\``, known);
  return name;
}

/** A recording is found by the name of its case, and two cases may have one utterance. */
function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
  taken.add(name);
  return name;
}
