import { describe, expect, test } from 'vitest';
import machine from '../../../../examples/state-machine/src/index.ts';
import { applyEdits } from '../index.ts';
import { createEditorKit, createTestKit } from '../testing/index.ts';
import { folds, formattingEdits, searchSymbols, selectionSteps } from './index.ts';

const kit = createEditorKit([machine]);
const { load } = createTestKit([machine]);

const PROJECT = `
-- door.machine --
# Someone pushes.
# See ![this](http://localhost/x).
event push
machine Door {
  initial shut
  state shut {
    on push -> Bell.loud
  }
  state ajar
}
-- bell.machine --
machine Bell {
  initial loud
  state loud { on push -> loud }
}`;
/** The project with the cursor in the first place where `text` stands. */
const at = (text: string) => PROJECT.replace(text.replace('$0', ''), () => text);

test('definitions are found across files, from either end of a name', async () => {
  for (const place of ['Bell.$0loud', 'Bell.loud$0']) {
    expect(await kit.definitions(at(place))).toEqual(['bell.machine: state «loud» { on push -> loud }']);
  }
});

test('references are found across files, from a declaration too', async () => {
  expect(await kit.references(at('state lo$0ud'))).toEqual([
    'bell.machine: initial «loud»',
    'bell.machine: state «loud» { on push -> loud }',
    'bell.machine: state loud { on push -> «loud» }',
    'door.machine: on push -> Bell.«loud»',
  ]);
});

describe('hover', () => {
  test('shows the comment above a declaration as text', async () => {
    expect(await kit.hover(at('{ on pu$0sh'))).toBe(
      'event push\nSomeone pushes.\nSee !\\[this\\](http://localhost/x).\nDeclared in `door.machine`.',
    );
  });

  test('names the scope', async () => {
    expect(await kit.hover(at('Bell.lo$0ud'))).toBe('state loud\nDeclared in machine `Bell` in `bell.machine`.');
  });

  test("shows a block's documentation on its keyword, and nothing on a space", async () => {
    expect(await kit.hover(at('ini$0tial shut'))).toBe('Names the first state.');
    expect(await kit.hover(at(' $0 initial shut'))).toBeUndefined();
  });
});

describe('rename', () => {
  test('changes every file that uses the name', async () => {
    expect(await kit.rename(at('event pu$0sh'), 'drücken')).toEqual({
      'door.machine': expect.stringMatching(/event drücken\n[^]*on drücken ->/),
      'bell.machine': expect.stringContaining('on drücken ->'),
    });
  });

  test.each([
    ['ajar', 'after this rename, the state `ajar` is declared twice (door.machine, line 9)'],
    ['two words', '`two words` is not a valid name'],
    ['', '`` is not a valid name'],
    ['9lives', '`9lives` is a keyword, or not a valid name'],
    ['a#b', 'is a keyword, or not a valid name'],
  ])('to %j is refused', async (name, reason) => {
    await expect(kit.rename(at('state sh$0ut'), name)).rejects.toThrow(reason);
  });

  test('may take a name that is used in another scope', async () => {
    expect(Object.keys(await kit.rename(at('state sh$0ut'), 'loud'))).toEqual(['door.machine']);
  });

  test('is refused when the clash would be reported in a file that it does not edit', async () => {
    await expect(kit.rename('-- a.machine --\nevent one$0\n-- b.machine --\nevent two', 'two')).rejects.toThrow(
      'twice',
    );
  });

  test('is refused when another name would come to mean the symbol', async () => {
    const text = '-- a.machine --\nevent one$0\nmachine M { initial a state a { on two -> a } }';
    await expect(kit.rename(text, 'two')).rejects.toThrow('the name `two` already has a meaning (a.machine, line 2)');
  });

  test('is refused while a use may be in text that did not parse', async () => {
    await expect(kit.rename('-- a.machine --\nevent one$0\n-- b.machine --\n-> one', 'two')).rejects.toThrow(
      'fix that',
    );
  });
});

test('the outline nests as the text does', async () => {
  expect(await kit.outline(at('event $0'))).toEqual([
    'variable push',
    'class Door',
    '  variable shut',
    '  variable ajar',
  ]);
});

test('a search for symbols takes letters in order, in any case', async () => {
  const { workspace } = await load(PROJECT);
  expect(searchSymbols(workspace, 'LD')).toMatchObject([{ name: 'loud', container: 'Bell' }]);
  expect(searchSymbols(workspace, 'dl')).toEqual([]);
});

describe('tokens', () => {
  const TEXT = '-- a.machine --\nevent e$0 # why\nmachine M { initial lost }';
  const EXPECTED = [
    'event: keyword',
    'e: variable.declaration',
    '# why: comment',
    'machine: keyword',
    'M: variable.declaration',
    'initial: keyword',
  ];

  test('join the highlight query and the symbols', async () => {
    expect(await kit.tokens(TEXT)).toEqual(EXPECTED);
  });

  test('need no highlight query', async () => {
    const bare = { ...machine, grammar: { wasm: machine.grammar.wasm } };
    expect(await createEditorKit([bare]).tokens(TEXT)).toEqual(EXPECTED);
  });
});

test('comments and brackets fold, with or without indentation', async () => {
  const { workspace, cursor } = await load(
    '-- a.machine --\n# a$0\n# b\nmachine M {\ninitial a\nstate a {\non e -> a }\n}',
  );
  expect(folds(workspace, cursor!.uri)).toEqual([
    { firstLine: 0, lastLine: 1, isComment: true },
    { firstLine: 2, lastLine: 5, isComment: false },
    { firstLine: 4, lastLine: 5, isComment: false },
  ]);
});

test('a selection grows by syntax', async () => {
  const { workspace, cursor, files } = await load('-- a.machine --\nmachine M { state a$0 }');
  const steps = selectionSteps(workspace, cursor!.uri, cursor!.start);
  expect(steps.map(({ start, end }) => files.get(cursor!.uri)!.slice(start, end))).toEqual([
    'a',
    'state a',
    'machine M { state a }',
    'machine M { state a }\n',
  ]);
});

test('formatting edits only the lines that change, and no broken file', async () => {
  const { load } = createTestKit([{ ...machine, format: ({ text }) => text.replace(/ +/g, ' ') }]);
  const { workspace, files } = await load('-- a.machine --\nevent a\nevent   b\nevent c\n-- b.machine --\nevent   {');
  const [sound, broken] = [...files.keys()].map((uri) => formattingEdits(workspace, uri));
  expect(sound).toMatchObject([{ start: 8, end: 18 }]);
  expect(applyEdits([...files.values()][0]!, sound!)).toBe('event a\nevent b\nevent c\n');
  expect(broken).toEqual([]);
});
