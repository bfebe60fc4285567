import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readCorpus } from '../packages/grammar-tools/src/corpus.ts';
import manifest from '../packages/language/package.json' with { type: 'json' };
import { createParserRuntime, type LoadedGrammar } from '../packages/language/src/parsing/parser-runtime.ts';
import { MAX_TREE_DEPTH, readTree } from '../packages/language/src/parsing/read-tree.ts';
import type { SyntaxNode } from '../packages/language/src/parsing/syntax-node.ts';
import { ROOT } from '../scripts/setup/repository.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

function textsIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.|node_modules$|dist$)/.test(entry.name) ? [] : textsIn(path, pattern);
    return pattern.test(entry.name) ? readFileSync(join(ROOT, path), 'utf8') : [];
  });
}

const ORCH = 'packages/syntax/grammar/tree-sitter-orch.wasm';
const GRAMMARS = {
  [ORCH]: [
    ...textsIn('examples', /\.(orch|aeon|lib)$/),
    ...readCorpus(join(ROOT, 'packages/syntax/grammar')).map(({ source }) => source),
  ],
  'packages/syntax/python-grammar/tree-sitter-python.wasm': textsIn('packages/runtime/python', /\.py$/).flatMap(
    (module) => module.split(/\n\n(?=\n)/),
  ),
  'dialect/prompt/grammar/tree-sitter-prompt.wasm': textsIn('examples', /\.prompt$/),
  'dialect/agentscript/grammar/tree-sitter-agentscript.wasm': textsIn('examples', /\.agent$/),
  'examples/calculator/grammar/tree-sitter-calc.wasm': textsIn('examples', /\.calc$/),
  'examples/data-model/grammar/tree-sitter-model.wasm': textsIn('examples', /\.model$/),
  'examples/state-machine/grammar/tree-sitter-machine.wasm': textsIn('examples', /\.machine$/),
};
const ODDITIES = [
  '',
  ' ',
  '\t',
  '\n',
  '\r\n',
  '\n\n  ',
  '# c\n',
  '// c\n',
  '\\\n',
  '\uFEFF',
  '\0',
  'é',
  '𠮷',
  '\uD800',
];

const runtime = createParserRuntime();
const load = (path: string) => runtime.load({ wasm: pathToFileURL(join(ROOT, path)) });

function describeTree({ type, named, field, start, end, hasError, children }: SyntaxNode): string {
  return `(${[type, named, field, start, end, hasError].join(' ')}\n${children.map(describeTree).join('')})`;
}

/** Whether the quick parser took the text. */
function expectAgreement(grammar: LoadedGrammar, text: string): boolean {
  const quick = grammar.parseQuickly?.(text, text);
  if (!quick) return false;
  const tree = grammar.parse(text);
  const { root } = readTree(tree, grammar.names, text);
  tree.delete();
  expect(describeTree(quick)).toBe(describeTree(root));
  return true;
}

test('web-tree-sitter is pinned, since its private exports may change in any version', () => {
  expect(manifest.dependencies['web-tree-sitter']).toMatch(/^\d+\.\d+\.\d+$/);
});

test.each(Object.entries(GRAMMARS))('the quick parser gives the trees of tree-sitter for %s', async (path, texts) => {
  const grammar = await load(path);
  const taken = texts.filter((text) => expectAgreement(grammar, text));
  // Only Python's grammar has conflicts.
  expect(taken.length / texts.length).toBeGreaterThan(path.includes('python') ? 0.5 : 0.99);

  const change = fc.record({
    at: fc.nat(),
    dropped: fc.constantFrom(0, 0, 1, 2),
    added: fc.oneof(fc.constantFrom(...ODDITIES), fc.nat()),
  });
  let changedTaken = 0;
  const property = fc.property(
    fc.constantFrom(...taken),
    fc.array(change, { minLength: 1, maxLength: 3 }),
    (text, changes) => {
      const words: string[] = text.match(/\w+|\s+|[^]/gu) ?? [];
      for (const { at, dropped, added } of changes) {
        const word = typeof added === 'string' ? added : (words[added % words.length] ?? '');
        words.splice(at % (words.length + 1), dropped, word);
      }
      if (expectAgreement(grammar, words.join(''))) changedTaken++;
    },
  );
  fc.assert(property, { numRuns: RUNS, seed: SEED });
  expect(changedTaken).toBeGreaterThan(RUNS / 20);
});

test.each([
  ['a mistake', 'Task t { n = }'],
  ['a text with nothing in it', ' # nothing\n'],
  ['a tree that is too deep', `int n = ${'('.repeat(MAX_TREE_DEPTH)}1${')'.repeat(MAX_TREE_DEPTH)}`],
])('it leaves %s to tree-sitter', async (_, text) => {
  expect(expectAgreement(await load(ORCH), text)).toBe(false);
});

test('it takes each depth that tree-sitter is read to', async () => {
  const grammar = await load(ORCH);
  const nested = (depth: number) => `int n = ${'('.repeat(depth)}1${')'.repeat(depth)}`;
  const taken = [4, 3, 2, 1].map((less) => expectAgreement(grammar, nested(MAX_TREE_DEPTH - less)));
  expect(taken).toEqual([true, true, false, false]);
});

test('it takes a text for which the memory has to grow', async () => {
  const text = 'int n = 1\n'.repeat(200_000);
  const root = (await load(ORCH)).parseQuickly?.(text, text);
  expect([root?.children.length, root?.children.at(-1)?.text]).toEqual([200_000, 'int n = 1']);
});
