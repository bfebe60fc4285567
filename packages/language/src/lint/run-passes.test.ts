import { describe, expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import type { DialectConfig, LintContext, LintPass } from '../index.ts';
import { createTestKit } from '../testing/index.ts';

const FIXTURE = '-- a.machine --\nevent e';
const messagesWith = async (changes: Partial<DialectConfig>) =>
  (await createTestKit([{ ...machine, ...changes }]).load(FIXTURE)).diagnostics.map(({ message }) => message);
const messagesOf = (...passes: LintPass[]) => messagesWith({ createRules: () => passes });
const note = ({ report }: LintContext, message: string) => report({ code: 'seen', severity: 'note', message });
const saying = (name: string, ...after: LintPass[]): LintPass => ({
  name,
  after,
  run: (context) => note(context, name),
});
const fail = (): never => {
  throw new Error('boom');
};

test('passes run in the order listed, each once, after those that they name', async () => {
  const [shared, unlisted] = [saying('shared'), saying('unlisted')];
  const order = await messagesOf(saying('first', shared), saying('second', unlisted, shared), shared);
  expect(order).toEqual(['shared', 'first', 'unlisted', 'second']);
});

test('a later pass and the compile hook read what a pass returned', async () => {
  const count: LintPass<number> = { name: 'count', run: ({ declarations }) => declarations.symbols.length };
  const read = (context: LintContext) => note(context, `counted ${context.resultOf(count)}`);
  const messages = await messagesWith({
    createRules: () => [{ name: 'reader', after: [count], run: read }],
    compile: (context) => (read(context), { text: '' }),
  });
  expect(messages).toEqual(['counted 1', 'counted 1']);
});

test('each file gets fresh passes', async () => {
  const createRules = (): LintPass[] => {
    let runs = 0;
    return [{ name: 'stateful', run: (context) => note(context, String(++runs)) }];
  };
  const { diagnostics } = await createTestKit([{ ...machine, createRules }]).load(`${FIXTURE}\n-- b.machine --`);
  expect(diagnostics.map(({ message }) => message)).toEqual(['1', '1']);
});

describe('a faulty pass becomes an error that names it', () => {
  test('what depends on it is skipped, and the rest runs', async () => {
    const broken = { name: 'broken', run: fail };
    const messages = await messagesOf(saying('dependent', broken), saying('other'));
    expect(messages).toEqual(['the lint pass `broken` failed: boom', 'other']);
  });

  test('a result that was not asked for', async () => {
    const [message] = await messagesOf({ name: 'hasty', run: ({ resultOf }) => resultOf(saying('late')) });
    expect(message).toBe('the lint pass `hasty` failed: the pass `late` has not run: list it in `after`');
  });

  test('a cycle', async () => {
    const after: LintPass[] = [];
    const egg = { ...saying('egg'), after };
    after.push(saying('hen', egg));
    expect(await messagesOf(egg)).toEqual([expect.stringMatching(/`hen` failed: it and `egg` each ask/)]);
  });

  test('two passes of one name', async () => {
    expect(await messagesOf(saying('twin'), saying('twin'))).toEqual([expect.stringContaining('named `twin`')]);
  });

  test.each([
    [{ severity: 'note', message: '' }, '`code`'],
    [{ code: 'c', severity: 'warn', message: '' }, '`severity`'],
    [{ code: 'c', severity: 'note', message: '', location: { start: 0, end: 1 } }, 'document.locate'],
    [{ code: 'c', severity: 'note', message: '', related: [{ label: '' }] }, 'document.locate'],
  ])('a report of %j', async (finding, hint) => {
    const [message] = await messagesOf({ name: 'sloppy', run: ({ report }) => report(finding as never) });
    expect(message).toContain('`sloppy`');
    expect(message).toContain(hint);
  });
});

test.each<[string, Partial<DialectConfig>]>([
  ['creating lint passes', { createRules: fail }],
  ['compiling', { compile: fail }],
  ['the project check', { checkProject: fail }],
  ['resolving names', { schemaInfo: { nodes: {}, bind: fail } }],
  ['collecting facts', { schemaInfo: { nodes: {}, facts: fail } }],
  ['classifying nodes', { schemaInfo: { nodes: {}, classify: fail } }],
  ['collecting declarations', { schemaInfo: { nodes: { event: { declares: { kind: 'event', describe: fail } } } } }],
])('a hook that throws while %s becomes an error', async (phase, changes) => {
  expect(await messagesWith(changes)).toEqual([expect.stringMatching(`^${phase} .. \`machine\` failed: boom$`)]);
});

test.each([
  ['disguising text', { disguise: fail }],
  ['checking embedded text', { embedded: { comment: machine.grammar }, syntaxHints: { embeddedMistake: fail } }],
])('a hook of the grammar that throws while %s becomes one error', async (phase, hooks) => {
  const kit = createTestKit([{ ...machine, grammar: { ...machine.grammar, ...hooks } }]);
  const { diagnostics } = await kit.load(`${FIXTURE}\n# one\n# two${' '.repeat(70_000)}\nevent f`);
  expect(diagnostics.map(({ message }) => message)).toEqual([`${phase} in \`machine\` failed: boom`]);
});
