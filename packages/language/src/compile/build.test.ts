import { decode } from '@jridgewell/sourcemap-codec';
import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { CodeWriter, deferredOutput, type DialectConfig, joinOutputs } from '../index.ts';
import { createTestKit } from '../testing/index.ts';

/** Lists a file's events, and links it with the files that its comments name. */
const listing: DialectConfig = {
  ...machine,
  compile({ document }) {
    const writer = new CodeWriter(document.uri, '  ');
    writer.line('events:');
    writer.indented(() => {
      for (const event of document.nodesOfType('event')) writer.line(event.get('name')!.text, event);
    });
    return writer.finish();
  },
  link({ document, outputOf }) {
    const needed = document.nodesOfType('comment').map(({ text }) => `file:///fixture/${text.slice(1)}.machine`);
    return [joinOutputs('all.txt', [document.uri, ...needed].map(outputOf))];
  },
};

async function build(fixture: string, dialect = listing) {
  return (await createTestKit([dialect]).load(fixture)).workspace.build('file:///fixture/a.machine');
}

test('linked parts keep their places in a source map', async () => {
  const { files } = await build('-- a.machine --\n#b\nevent x  event y\n-- b.machine --\nevent z');
  expect(files).toMatchObject([{ path: 'all.txt', text: 'events:\n  x\n  y\nevents:\n  z\n' }]);
  const map = JSON.parse(files![0]!.sourceMap!);
  expect(map).toMatchObject({ version: 3, file: 'all.txt', sources: ['a.machine', 'b.machine'] });
  expect(map.sourcesContent[1]).toBe('event z\n');
  expect(decode(map.mappings)).toEqual([[], [[0, 0, 1, 0]], [[0, 0, 1, 9]], [], [[0, 1, 0, 0]]]);
});

test('only the errors of its inputs stop a build', async () => {
  const broken = '\n-- b.machine --\nstate misplaced';
  expect((await build(`-- a.machine --${broken}`)).files).toHaveLength(1);
  expect(await build(`-- a.machine --\n#b${broken}`)).toEqual({
    files: undefined,
    inputs: ['file:///fixture/a.machine', 'file:///fixture/b.machine'],
    diagnostics: [],
  });
});

test.each([
  ['-- a.machine --\n#gone', '`gone.machine` is needed, but is not in the project'],
  ['-- a.machine --\nmachine M { initial a state a { on go -> a } }\n-- b.machine --\nevnt go', '`go` is not declared'],
])('a build whose inputs have no error of their own says why it failed', async (fixture, message) => {
  const { files, diagnostics } = await build(fixture);
  expect(files).toBeUndefined();
  expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining(message) }]);
});

test('an error from the compile hook is a diagnostic of the file, and there is no output', async () => {
  const compile: DialectConfig['compile'] = ({ report }) => {
    report({ code: 'too-big', severity: 'error', message: 'too big' });
    return { path: 'half.txt', text: '' };
  };
  await expect(createTestKit([{ ...machine, compile }]).build('-- a.machine --')).rejects.toThrow('error[too-big]');
});

test('a link hook that throws is named', async () => {
  const link = () => JSON.parse('{') as never;
  const { files, diagnostics } = await build('-- a.machine --', { ...listing, link });
  expect([files, diagnostics[0]?.message]).toEqual([undefined, expect.stringContaining('link hook of `machine`')]);
});

test('joined parts list their mappings, and a source map holds far and backward places', async () => {
  const uri = 'file:///fixture/a.machine';
  const part = { text: 'a\nb\n', mappings: [1200, 3].map((offset, line) => ({ line, uri, offset })) };
  const twice = () => joinOutputs('all.txt', [{ text: '\n' }, joinOutputs('inner.txt', [part, part])]);
  expect(twice().mappings?.map(({ line }) => line)).toEqual([1, 2, 3, 4]);

  const text = `event x${'\n'.repeat(1100)}${' '.repeat(93)}event y`;
  const { files } = await build(`-- a.machine --\n${text}`, { ...listing, link: () => [twice()] });
  const [far, near] = [[[0, 0, 1100, 93]], [[0, 0, 0, 3]]];
  expect(decode(JSON.parse(files![0]!.sourceMap!).mappings)).toEqual([[], far, near, far, near]);
});

test('deferred output is written once, and only for a build', async () => {
  let written = 0;
  const compile = () => deferredOutput(() => ({ text: `${++written}\n` }));
  const { workspace } = await createTestKit([{ ...listing, compile }]).load('-- a.machine --');
  expect([workspace.check('file:///fixture/'), written]).toEqual([[], 0]);
  const texts = [1, 2].map(() => workspace.build('file:///fixture/a.machine').files?.[0]?.text);
  expect(texts).toEqual(['1\n', '1\n']);
});

test('a link hook may replace the mappings, and give them in any order', async () => {
  const mappings = [2, 0].map((line) => ({ line, uri: 'file:///fixture/a.machine', offset: line }));
  const link = () => [Object.assign(joinOutputs('all.txt', [{ text: 'a\nb\nc\n' }]), { mappings })];
  const { files } = await build('-- a.machine --\nevent x', { ...listing, link });
  expect(decode(JSON.parse(files![0]!.sourceMap!).mappings)).toEqual([[[0, 0, 0, 0]], [], [[0, 0, 0, 2]]]);
});

test('a text that is a getter is read only by a build, which reports its failure', async () => {
  const compile = () => ({
    path: 'a.txt',
    get text(): string {
      throw new Error('no ink');
    },
  });
  const { workspace } = await createTestKit([{ ...machine, compile }]).load('-- a.machine --');
  expect(workspace.check('file:///fixture/')).toEqual([]);
  expect(workspace.build('file:///fixture/a.machine')).toMatchObject({
    files: undefined,
    diagnostics: [{ code: 'internal-error', message: 'writing the output of `machine` failed: no ink' }],
  });
});

test.each([
  (output: object) => Object.assign(output, { mappings: undefined }),
  (output: object) => Reflect.deleteProperty(output, 'mappings'),
])('a link hook may drop the mappings (%#)', async (drop) => {
  const link: DialectConfig['link'] = ({ document, outputOf }) => {
    const output = joinOutputs('all.txt', [outputOf(document.uri)]);
    drop(output);
    return [output];
  };
  const { files } = await build('-- a.machine --\nevent x', { ...listing, link });
  expect(files).toEqual([{ path: 'all.txt', text: 'events:\n  x\n', sourceMap: undefined }]);
});
