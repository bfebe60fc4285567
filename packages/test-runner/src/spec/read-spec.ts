import { closestName } from '@orchlang/language';
import type { CaseRequest } from '../messages.ts';
import type { YamlPart } from '../yaml/yaml-part.ts';
import type { Inventory } from './inventory.ts';
import { findFunc } from './program-names.ts';
import { EXPECTATION_KEYS, readExpectations } from './read-expectations.ts';
import { readMemory } from './read-memory.ts';
import { lastOfEach, readMocks } from './read-mocks.ts';

export const FORMAT_VERSION = 1;
export const MOST_SECONDS = 86_400;

const SPEC_KEYS = ['version', 'program', 'record', 'defaults', 'cases'] as const;
const SETUP_KEYS = ['memory', 'env', 'mocks', 'timeout', 'max_passes', 'max_calls', 'max_tokens'] as const;
const CASE_KEYS = ['name', ...SETUP_KEYS, 'answers', 'expect'] as const;

export type SpecFields = Partial<Record<(typeof SPEC_KEYS)[number], YamlPart>>;
type SetupFields = Partial<Record<(typeof SETUP_KEYS)[number], YamlPart>>;

export interface Setup extends Pick<CaseRequest, 'memory' | 'env' | 'mocks' | 'maxPasses' | 'maxCalls' | 'maxTokens'> {
  readonly timeout: number | undefined;
}

export interface TestCase extends Setup, Pick<CaseRequest, 'at' | 'answers' | 'expect' | 'conversation'> {
  readonly name: string;
  /** Its keys that only Salesforce's platform can score. */
  readonly skipped?: readonly string[];
}

export interface Spec {
  /** The Funcs that the file asks to have recorded, if it says. */
  readonly record: readonly string[] | undefined;
  readonly cases: readonly TestCase[];
}

/** What can be read before the program is known. */
export function readSpecFields(top: YamlPart): SpecFields | undefined {
  if (!top.isMapping) {
    top.error('no-cases', 'the file has no `cases`', 'start it with `cases:`, and list each case below that');
    return undefined;
  }
  if (!hasKnownVersion(top)) return undefined;
  const fields = top.fields(SPEC_KEYS);
  const { cases } = fields;
  if (cases ? cases.hasNoItems : top.file.problems.length === 0)
    (cases ?? top).error('no-cases', 'the file has no `cases`');
  return fields;
}

/** This comes first, because a newer file may be wrong in every other way too. */
export function hasKnownVersion(top: YamlPart): boolean {
  const written = top.entries().find(({ name }) => name === 'version')?.value;
  const version = written ? written.wholeNumber() : FORMAT_VERSION;
  if (version !== undefined && version !== FORMAT_VERSION) {
    const message = `this file has version ${version}, and this orch reads version ${FORMAT_VERSION}`;
    written?.error('version', message, version > FORMAT_VERSION ? 'update orch' : undefined);
  }
  return version === FORMAT_VERSION;
}

export function readSpec(program: Inventory, { record, defaults, cases }: SpecFields): Spec {
  const base = readSetup(program, defaults?.fields(SETUP_KEYS) ?? {});
  const names = new Set<string>();
  return {
    record: readRecord(program, record),
    cases: (cases?.items() ?? []).flatMap((item) => readCase(program, item.called('a case'), base, names)),
  };
}

export function readRecord(program: Inventory, part: YamlPart | undefined): string[] | undefined {
  return part?.oneOrMore().flatMap((item) => {
    const name = item.text();
    return (name === undefined ? undefined : findFunc(program, item, name)?.id) ?? [];
  });
}

export function readAnswers(part: YamlPart | undefined): TestCase['answers'] {
  return (part?.oneOrMore() ?? []).map((answer) => ({ at: answer.at, text: answer.text() ?? '' }));
}

function readCase(program: Inventory, part: YamlPart, base: Setup, names: Set<string>): TestCase[] {
  if (!part.isMapping) {
    part.mustBe('a mapping with a `name` and an `expect`');
    return [];
  }
  const keys = part.entries().map(({ name }) => name);
  const isOutside = EXPECTATION_KEYS.some((key) => key !== 'memory' && keys.includes(key));
  const fields = part.fields(CASE_KEYS, isOutside ? 'what is expected goes under `expect`' : undefined);
  const hasOnlyKnownKeys = keys.length === Object.keys(fields).length;
  const name = fields.name?.text() ?? '';
  const heading = fields.name ?? part;
  if (!fields.name && hasOnlyKnownKeys) part.error('missing-key', 'this case has no `name`');
  if (name && names.has(name)) heading.error('duplicate-name', `two cases are named \`${name}\``);
  names.add(name);
  if (fields.expect ? fields.expect.isBlank : hasOnlyKnownKeys) {
    const help = 'add `expect`; `expect: { status: 0 }` says only that the program does not fail';
    heading.error('empty-expectation', 'this case expects nothing', help);
  }

  const setup = readSetup(program, fields, base);
  const [answers, expect] = [readAnswers(fields.answers), readExpectations(program, fields.expect)];
  return [{ name, at: heading.at, answers, expect, ...setup }];
}

/** What a case gives wins over the `defaults` of its file. */
export function readSetup(program: Inventory, fields: SetupFields, defaults?: Setup): Setup {
  const timeout = fields.timeout?.number();
  if (!(timeout && timeout > 0 && timeout <= MOST_SECONDS)) {
    fields.timeout?.mustBe(`a number of seconds, above 0 and up to ${MOST_SECONDS}`);
  }
  return {
    memory: [...(defaults?.memory ?? []), ...readMemory(program, fields.memory, 'given')],
    env: { ...defaults?.env, ...(fields.env && readEnv(program, fields.env)) },
    mocks: lastOfEach([...(defaults?.mocks ?? []), ...readMocks(program, fields.mocks)]),
    timeout: timeout ?? defaults?.timeout,
    maxPasses: fields.max_passes?.wholeNumber() ?? defaults?.maxPasses ?? null,
    maxCalls: fields.max_calls?.wholeNumber() ?? defaults?.maxCalls,
    maxTokens: fields.max_tokens?.wholeNumber() ?? defaults?.maxTokens,
  };
}

/** A module may read any key, so one that the program's own files lack is at most suspect. */
function readEnv({ capitalWords, globals }: Inventory, part: YamlPart): CaseRequest['env'] {
  return Object.fromEntries(
    part.entries().map(({ key, name, value }) => {
      const text = value.isEmpty ? null : (value.text() ?? '');
      const meant = !capitalWords.has(name) && !globals.has(name) && closestName(name, capitalWords);
      if (!/^[^=\0]+$/.test(name)) key.mustBe('the name of a setting', 'write `KEY: value`');
      else if (meant) {
        part.file.warn(
          'unknown-setting',
          `the program does not mention \`${name}\``,
          key.at,
          `did you mean \`${meant}\`?`,
        );
      }
      if (text?.includes('\0')) value.mustBe('a text without a NUL character');
      return [name, text];
    }),
  );
}
