import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { createParserRuntime, verifyDialect } from '../index.ts';

const parser = createParserRuntime();
const withNodes = (nodes: object) => ({ schemaInfo: { nodes } });

/** A grammar's table starts with its ABI and its number of symbols. */
async function grammarOfAbi(abi: number) {
  const { language } = await parser.load(machine.grammar);
  const wasm = readFileSync(machine.grammar.wasm);
  wasm[wasm.indexOf(Uint8Array.of(language.abiVersion, 0, 0, 0, language.nodeTypeCount, 0, 0, 0))] = abi;
  return { grammar: { wasm } };
}

test('a sound dialect passes', () => expect(verifyDialect(machine, parser)).resolves.toBeUndefined());

test.each([
  [{ name: undefined }, 'the dialect cannot be used: it has no `name`'],
  [{ version: '1' }, 'the dialect `machine` cannot be used: its `version`'],
  [{ extensions: ['machine'] }, 'each with its dot'],
  [{ extensions: '.machine' }, 'must be a list'],
  [{ grammar: { wasm: 'grammar.wasm' } }, 'a URL or bytes'],
  [{ schemaInfo: {} }, '`schemaInfo.nodes`'],
  [{ grammar: { wasm: new URL('file:///nowhere/gone.wasm') } }, 'the grammar `gone.wasm` cannot be loaded: ENOENT'],
  [{ grammar: { wasm: new Uint8Array(64) } }, 'the grammar cannot be loaded'],
  [await grammarOfAbi(9), /was built for tree-sitter ABI 9, but ABI \d+ to \d+ is needed/],
  [await grammarOfAbi(99), 'ABI 99'],
  [withNodes({ stat: {} }), 'the node type `stat`, which its grammar lacks; did you mean `state`?'],
  [withNodes({ file: { contains: { evnt: 'many' } } }), 'the node type `evnt`'],
  [withNodes({ file: { contains: { event: 'several' } } }), '`several` in `contains`'],
  [withNodes({ event: { declares: { kind: 'event', field: 'nmae' } } }), 'the field `nmae`'],
  [withNodes({ initial: { refers: [{ kind: 'state', memberOf: 'owner' }] } }), 'the field `owner`'],
])('fault %# is named', (changes, message) =>
  expect(verifyDialect({ ...machine, ...changes } as never, parser)).rejects.toThrow(message),
);
