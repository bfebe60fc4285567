import { getHeapCodeStatistics } from 'node:v8';
import { expect, test } from 'vitest';
import { aeonDialect } from '../../dialect/aeon/src/index.ts';
import { libDialect } from '../../dialect/lib/src/index.ts';
import { orchDialect } from '../../dialect/orch/src/index.ts';
import { createParserRuntime, type ParserRuntime } from '../../packages/language/src/index.ts';
import { connect, hostOver } from '../../packages/lsp/test/in-memory.ts';

const ROOT = 'file:///project/';
const dialects = [orchDialect, aeonDialect, libDialect];
const parser = createParserRuntime();

/** A parser that knows how many of its trees have not been deleted. */
function countingParser(): ParserRuntime & { readonly live: Set<unknown> } {
  const live = new Set<unknown>();
  const follow = <Tree extends { delete(): void; copy(): Tree }>(tree: Tree): Tree => {
    const [free, copy] = [tree.delete.bind(tree), tree.copy.bind(tree)];
    live.add(tree);
    return Object.assign(tree, { delete: () => live.delete(tree) && free(), copy: () => follow(copy()) });
  };
  return {
    live,
    load: (grammar) =>
      parser.load(grammar).then((loaded) => ({ ...loaded, parse: (...args) => follow(loaded.parse(...args)) })),
  };
}

/** What is reachable, less the code that V8 goes on compiling. */
function bytesOfData(): number {
  gc!();
  const code = getHeapCodeStatistics();
  return process.memoryUsage().heapUsed - code.code_and_metadata_size - code.bytecode_and_metadata_size;
}

test('memory stays flat over thousands of edits', { timeout: 180_000 }, async () => {
  const counting = countingParser();
  const workspaceFolders = [{ uri: ROOT, name: 'project' }];
  const { client } = await connect({ dialects, parser: counting, host: hostOver({}) }, { workspaceFolders });
  const uri = `${ROOT}a.lib`;
  client.open(uri, '');
  // Sound text gets its trees only for these.
  const colours = () => client.ask('semanticTokens/full', uri);
  const bytesAfter = async (from: number, to: number): Promise<number> => {
    for (let edit = from; edit <= to; edit++) {
      client.change(uri, `Func f${edit} { return a${edit}${edit % 50 === 25 ? '(' : ''} }`);
      if (edit % 100 !== 0) continue;
      await Promise.all([client.ask('completion', uri, [0, 22]), colours(), client.codes()]);
      // A weak table keeps the size that it reached between two collections, so those must come at a steady pace.
      gc!();
    }
    return bytesOfData();
  };
  const warm = await bytesAfter(1, 1000);
  const perEdit = ((await bytesAfter(1001, 4000)) - warm) / 3000;
  // A version's text and diagnostics take more than this.
  expect(perEdit).toBeLessThan(75);
  expect(counting.live.size).toBe(2);
  client.close(uri);
  await client.codes();
  expect(counting.live.size).toBe(0);
});
