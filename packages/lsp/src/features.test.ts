import { describe, expect, test } from 'vitest';
import * as lsp from 'vscode-languageserver';
import machine from '../../../examples/state-machine/src/index.ts';
import { connect } from '../test/in-memory.ts';
import type { ServerConfig } from './index.ts';

const [EVENTS, DOOR] = ['file:///p/events.machine', 'file:///p/door.machine'];
const DOOR_TEXT = 'machine 門𠮷 {\r\n  initial 𠮷\r\n  state 𠮷 { on push -> 𠮷 }\r\n}';
/** `push` comes after a character that takes two UTF-16 units. */
const PUSH = lsp.Range.create(2, 16, 2, 20);

async function start(config: Partial<ServerConfig> = {}, capabilities?: lsp.ClientCapabilities) {
  const server = await connect({ dialects: [machine], ...config }, capabilities && { capabilities });
  server.client.open(EVENTS, '# Opens it.\nevent push');
  server.client.open(DOOR, DOOR_TEXT);
  return server;
}

test('hover, definition, references and highlights count columns in UTF-16', async () => {
  const { client } = await start();
  const declaration = { uri: EVENTS, range: lsp.Range.create(1, 6, 1, 10) };
  expect(await client.ask('hover', DOOR, [2, 17])).toEqual({
    range: PUSH,
    contents: { kind: 'markdown', value: '```machine\nevent push\n```\n\nOpens it.\n\nDeclared in `events.machine`.' },
  });
  expect(await client.ask('definition', DOOR, [2, 16])).toEqual([declaration]);
  const references = (includeDeclaration: boolean) =>
    client.ask('references', DOOR, [2, 20], { context: { includeDeclaration } });
  expect(await references(false)).toEqual([{ uri: DOOR, range: PUSH }]);
  expect(await references(true)).toEqual([{ uri: DOOR, range: PUSH }, declaration]);
  expect(await client.ask('documentHighlight', DOOR, [1, 10])).toMatchObject([{ kind: 2 }, { kind: 3 }, { kind: 2 }]);
});

test('a request sees the edits before it and none after it', async () => {
  const { client } = await start();
  const answer = client.ask('prepareRename', DOOR, [2, 17]);
  client.change(DOOR, '');
  expect(await answer).toEqual(PUSH);
});

describe('rename', () => {
  test('names the versions that it edits', async () => {
    const { client } = await start();
    expect(await client.ask('rename', DOOR, [2, 17], { newName: 'pull' })).toMatchObject({
      documentChanges: [
        { textDocument: { uri: DOOR, version: 1 }, edits: [{ range: PUSH, newText: 'pull' }] },
        { textDocument: { uri: EVENTS, version: 1 } },
      ],
    });
  });

  test('is refused with a reason', async () => {
    const { client } = await start();
    await expect(client.ask('rename', DOOR, [2, 17], { newName: '1' })).rejects.toThrow('not a valid name');
    await expect(client.ask('prepareRename', DOOR, [0, 2])).rejects.toThrow('nothing to rename');
  });
});

test('quick fixes are those at the range, and `fixAll` makes only the certain ones', async () => {
  const { client } = await start();
  client.change(DOOR, 'machine M { initial a state a {\non PUSH -> a\non psuh -> a } }');
  const actions = (line: number, only?: string[]) =>
    client.ask('codeAction', DOOR, [0, 0], {
      range: lsp.Range.create(line, 4, line, 4),
      context: { diagnostics: [], only },
    });
  const editOf = (line: number) => ({
    documentChanges: [{ edits: [{ range: lsp.Range.create(line, 3, line, 7), newText: 'push' }] }],
  });
  expect(await actions(2)).toMatchObject([{ title: 'Change to `push`', kind: 'quickfix', edit: editOf(2) }]);
  expect(await actions(2, ['source'])).toMatchObject([{ kind: 'source.fixAll', edit: editOf(1) }]);
  expect(await actions(0)).toEqual([]);
});

test('semantic tokens decode to the right text', async () => {
  const { client, capabilities } = await start();
  const { legend } = capabilities.semanticTokensProvider!;
  const { data } = await client.ask<lsp.SemanticTokens>('semanticTokens/range', DOOR, [0, 0], {
    range: lsp.Range.create(2, 0, 3, 0),
  });
  const tokens = [];
  for (let at = 0, column = 0; at < data.length; at += 5) {
    column += data[at + 1]!;
    tokens.push(
      `${DOOR_TEXT.split('\r\n')[2]!.slice(column, column + data[at + 2]!)} ${legend.tokenTypes[data[at + 3]!]!}`,
    );
  }
  expect(tokens).toEqual(['state keyword', '𠮷 variable', 'on keyword', 'push variable', '-> operator', '𠮷 variable']);
});

test('symbols, folds and selections', async () => {
  const { client } = await start();
  expect(await client.ask('documentSymbol', DOOR)).toMatchObject([{ name: '門𠮷', children: [{ name: '𠮷' }] }]);
  expect(await client.connection.sendRequest('workspace/symbol', { query: 'psh' })).toMatchObject([
    { location: { uri: EVENTS } },
  ]);
  expect(await client.ask('foldingRange', DOOR)).toEqual([{ startLine: 0, endLine: 2 }]);
  expect(await client.ask('selectionRange', DOOR, [0, 0], { positions: [PUSH.start] })).toMatchObject([
    { range: PUSH, parent: { range: lsp.Range.create(2, 13, 2, 26) } },
  ]);
});

test('a plain client gets no snippets, trees of symbols or versioned edits', async () => {
  const [{ client: capable }, { client: plain }] = [await start(), await start({}, {})];
  const inserted = async (client: typeof plain) => {
    client.change(EVENTS, 'event push\nev');
    return (await client.ask<lsp.CompletionList>('completion', EVENTS, [1, 2])).items[0]?.textEdit;
  };
  expect(await inserted(capable)).toEqual({ range: lsp.Range.create(1, 0, 1, 2), newText: 'event ${1:name}' });
  expect(await inserted(plain)).toMatchObject({ newText: 'event' });
  expect(await plain.ask('documentSymbol', DOOR)).toMatchObject([{ name: '門𠮷' }, { containerName: '門𠮷' }]);
  expect(await plain.ask('rename', DOOR, [2, 17], { newName: 'pull' })).toHaveProperty('changes');
});

test('a request that is cancelled while it waits is not worked on', async () => {
  let release = (): void => undefined;
  const gate = new Promise<undefined>((resolve) => (release = () => resolve(undefined)));
  const { client } = await start({ settingsFor: () => gate });
  const source = new lsp.CancellationTokenSource();
  const answer = client.connection.sendRequest(
    'textDocument/foldingRange',
    { textDocument: { uri: DOOR } },
    source.token,
  );
  source.cancel();
  await client.connection.sendRequest('no/such/method').catch(release);
  await expect(answer).rejects.toMatchObject({ code: lsp.LSPErrorCodes.RequestCancelled });
});

test('a hook that throws fails its request and no other', async () => {
  const describe = () => {
    throw new Error('bad hook');
  };
  const { client } = await start({ dialects: [{ ...machine, editor: { describe } }] });
  await expect(client.ask('hover', DOOR, [2, 17])).rejects.toThrow('bad hook');
  expect(await client.ask('definition', DOOR, [2, 17])).toHaveLength(1);
});

test('a file that is unknown, or a place past the end, gets an empty answer', async () => {
  const { client } = await start();
  expect(await client.ask('hover', 'file:///nowhere.txt')).toBeNull();
  expect(await client.ask('definition', DOOR, [99, 99])).toEqual([]);
});

test('the client is asked for new hints when an edit affects another open file', async () => {
  const { client } = await start();
  await client.codes();
  client.requests.length = 0;
  client.change(DOOR, `${DOOR_TEXT} `);
  await client.codes();
  expect(client.requests).toEqual([]);
  client.change(EVENTS, 'event pull');
  await client.codes();
  expect(client.requests).toEqual(['workspace/inlayHint/refresh']);
});

test('features can be switched off, and the hook runs before the server answers', async () => {
  const seen: unknown[] = [];
  const { capabilities } = await connect(
    {
      dialects: [machine],
      enableCompletionProvider: false,
      enableSemanticTokens: false,
      onBeforeInitialize: ({ initializationOptions }) => void seen.push(initializationOptions),
    },
    { initializationOptions: 'hello' },
  );
  expect(seen).toEqual(['hello']);
  expect(Object.keys(capabilities).filter((name) => /completion|semantic|hover/.test(name))).toEqual(['hoverProvider']);
});
