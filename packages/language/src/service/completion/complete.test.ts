import { describe, expect, test } from 'vitest';
import machine from '../../../../../examples/state-machine/src/index.ts';
import { createEditorKit, createTestKit, FIXTURE_FOLDER } from '../../testing/index.ts';
import { complete } from './complete.ts';

const kit = createEditorKit([machine]);
const OTHER = '-- bell.machine --\nevent ring\nmachine Bell { initial quiet state quiet state loud }\n';
const offered = (text: string) => kit.complete(`${OTHER}-- door.machine --\n${text}`);
const inState = (text: string) =>
  offered(`event open\nmachine Door {\n initial a\n state a {\n  ${text}\n }\n state b\n}`);

describe('names come from the scope of the place', () => {
  test.each([
    ['on $0 -> a', ['open', 'ring']],
    ['on op$0en -> a', ['open', 'ring']],
    ['on open -> $0', ['a', 'b']],
    ['on open -> Bell.$0', ['quiet', 'loud']],
    ['on open -> $0.loud', ['Door', 'Bell']],
    ['on open -> Nothing.$0', []],
    ['# on $0', []],
  ])('%s', async (line, names) => {
    expect(await inState(line)).toEqual(names);
  });

  test('a dialect can say how a half-typed line ends', async () => {
    const { complete } = createEditorKit([{ ...machine, editor: { lineEndings: [' -> x'] } }]);
    expect(await complete(`${OTHER}-- a.machine --\nmachine M { initial a state a {\n on $0\n } }`)).toEqual(['ring']);
  });
});

describe('keywords are those that fit the place', () => {
  test.each([
    ['at the top level', '$0', ['event', 'machine']],
    ['half typed', 'event e\nmach$0\nevent f', ['event', 'machine']],
    ['in a machine', 'machine M {\n $0\n}', ['initial', 'state']],
    ['in a machine that has its one `initial`', 'machine M {\n initial a\n $0\n}', ['state']],
    [
      'far into a long file',
      `${'event e\n'.repeat(9)}machine M {\n initial a\n${' state a\n'.repeat(9)} $0\n${' state a\n'.repeat(9)}}`,
      ['state'],
    ],
    ['in a state', 'machine M { state a {\n $0\n} }', ['on']],
    ['where a new name goes', 'event $0', []],
  ])('%s', async (_, text, keywords) => {
    expect(await offered(text)).toEqual(keywords);
  });
});

describe('the dialect line', () => {
  test.each([
    ['# @$0', ['@dialect:']],
    ['# @dialect: $0', ['machine']],
    ['# @dialect: machine=$0', ['1.0']],
    [`${'\n'.repeat(10)}# @dialect: $0`, []],
  ])('%j', async (text, labels) => {
    expect(await offered(text)).toEqual(labels);
  });
});

test('completion leaves the workspace as it was', async () => {
  const { workspace, cursor } = await createTestKit([machine]).load(`${OTHER}-- a.machine --\nevent ri$0ng`);
  const analyses = () => workspace.documents(FIXTURE_FOLDER).map(({ uri }) => workspace.analysis(uri));
  const before = analyses();
  await complete(workspace, cursor!.uri, cursor!.start);
  analyses().forEach((analysis, index) => expect(analysis).toBe(before[index]));
});

test('a long list is cut to the names that match what has been typed', async () => {
  const events = Array.from({ length: 500 }, (_, index) => `event e${index}`).join('\n');
  expect(await offered(`${events}\nmachine M { state a { on e49$0 -> a } }`)).toEqual([
    'e49',
    ...Array.from({ length: 10 }, (_, digit) => `e49${digit}`),
  ]);
});
