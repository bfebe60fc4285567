import { type DialectConfig, extendDialect, fileNameOf } from '@orchlang/language';
import { describe, expect, test, vi } from 'vitest';
import { type Location, Range } from 'vscode-languageserver';
import machine from '../../../examples/state-machine/src/index.ts';
import { connect, hostOver } from '../test/in-memory.ts';
import type { ServerConfig } from './index.ts';

const ROOT = 'file:///work/';
const [EVENTS, DOOR] = [`${ROOT}a/events.machine`, `${ROOT}a/door.machine`];
const USES_PUSH = 'machine Door { initial a state a { on push -> a } }';

async function start(disk: Record<string, string>, config: Partial<ServerConfig> = {}, params: object = {}) {
  const { client } = await connect(
    { dialects: [machine], host: hostOver(disk), ...config },
    { workspaceFolders: [{ uri: ROOT, name: 'work' }], ...params },
  );
  return client;
}

function withPass(run: (uri: string, text: string) => void): DialectConfig {
  return extendDialect(machine, {
    createRules: () => [{ name: 'probe', run: ({ document }) => run(document.uri, document.text) }],
  });
}

describe('projects', () => {
  test('each folder has its own names, and files count without being open', async () => {
    const client = await start({
      [EVENTS]: 'event push',
      [DOOR]: USES_PUSH,
      [`${ROOT}b/deep/door.machine`]: USES_PUSH,
      [`${ROOT}node_modules/x/door.machine`]: USES_PUSH,
    });
    expect(await client.codes()).toEqual({ [`${ROOT}b/deep/door.machine`]: ['undefined-name'] });
  });

  test('a change rechecks its dependants and nothing else', async () => {
    const checked: string[] = [];
    const disk = { [EVENTS]: 'event push', [DOOR]: USES_PUSH, [`${ROOT}a/other.machine`]: 'event other' };
    const client = await start(disk, { dialects: [withPass((uri) => checked.push(fileNameOf(uri)))] });
    client.open(EVENTS, 'event push');
    await client.codes();
    checked.length = 0;
    client.change(EVENTS, 'event pull');
    expect(await client.codes()).toEqual({ [DOOR]: ['undefined-name'] });
    expect(checked).toEqual(['events.machine', 'door.machine']);
  });

  test('dependants follow by themselves, once the typing pauses', async () => {
    const client = await start({ [EVENTS]: 'event push', [DOOR]: USES_PUSH });
    await client.codes();
    const published: string[] = [];
    client.onPublish = ({ uri }) => published.push(uri);
    client.open(EVENTS, 'event pull');
    await vi.waitFor(() => expect(published).toEqual([EVENTS, DOOR]), 30_000);
  });

  test('closing a file drops its unsaved text', async () => {
    const client = await start({ [EVENTS]: 'event push', [DOOR]: USES_PUSH });
    client.open(EVENTS, 'event');
    client.open(`${ROOT}a/never-saved.machine`, '}');
    expect(Object.keys(await client.codes())).toHaveLength(3);
    client.close(EVENTS);
    client.close(`${ROOT}a/never-saved.machine`);
    expect(await client.codes()).toEqual({});
  });

  test('a file outside the workspace brings its folder along while it is open', async () => {
    const client = await start({ [EVENTS]: 'event push event push', [DOOR]: '' }, {}, { workspaceFolders: null });
    client.open(DOOR, USES_PUSH);
    expect(await client.codes()).toEqual({ [EVENTS]: ['duplicate-name'] });
    client.close(DOOR);
    expect(await client.codes()).toEqual({});
  });

  test('with no host, the open files of a folder are the project', async () => {
    const { client } = await connect({ dialects: [machine] });
    client.open('inmemory://model/door.machine', USES_PUSH);
    client.open('inmemory://model/events.machine', 'event push');
    expect(await client.codes()).toEqual({});
    client.close('inmemory://model/events.machine');
    expect(await client.codes()).toEqual({ 'inmemory://model/door.machine': ['undefined-name'] });
  });

  test('each untitled file stands alone, in the language that the editor gives it', async () => {
    const client = await start({});
    client.open('untitled:Untitled-1', 'event push', 'machine');
    client.open('untitled:Untitled-2', USES_PUSH, 'machine');
    client.open('untitled:Untitled-3', USES_PUSH, 'plaintext');
    expect(await client.codes()).toEqual({ 'untitled:Untitled-2': ['undefined-name'] });
  });

  test('a finding about the whole project is shown on its first file while it holds', async () => {
    const checkProject: DialectConfig['checkProject'] = (documents) =>
      documents.length > 1 ? [] : [{ code: 'lonely', severity: 'warning', message: '' }];
    const client = await start({ [EVENTS]: '' }, { dialects: [{ ...machine, checkProject }] });
    expect(await client.codes()).toEqual({ [EVENTS]: ['lonely'] });
    client.open(DOOR, '');
    expect(await client.codes()).toEqual({});
  });

  test('workspace folders come and go', async () => {
    const client = await start({ [DOOR]: USES_PUSH }, {}, { workspaceFolders: null });
    const folders = [{ uri: ROOT, name: 'work' }];
    client.notify('workspace/didChangeWorkspaceFolders', { event: { added: folders, removed: [] } });
    expect(await client.codes()).toEqual({ [DOOR]: ['undefined-name'] });
    client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: folders } });
    expect(await client.codes()).toEqual({});
  });
});

describe('changes on disk', () => {
  test('a file is created, changed and deleted', async () => {
    const disk: Record<string, string> = { [DOOR]: USES_PUSH };
    const client = await start(disk);
    await client.codes();
    disk[EVENTS] = 'event push';
    client.reportOnDisk('Created', EVENTS);
    expect(await client.codes()).toEqual({});
    disk[EVENTS] = 'event push event push';
    client.reportOnDisk('Changed', EVENTS);
    expect(await client.codes()).toEqual({ [EVENTS]: ['duplicate-name'] });
    Reflect.deleteProperty(disk, EVENTS);
    client.reportOnDisk('Deleted', EVENTS);
    expect(await client.codes()).toEqual({ [DOOR]: ['undefined-name'] });
    expect(client.requests).toContain('client/registerCapability');
  });

  test('a folder is moved, with no word of what is in it', async () => {
    const disk: Record<string, string> = { [`${ROOT}old/in/door.machine`]: USES_PUSH };
    const client = await start(disk);
    await client.codes();
    Reflect.deleteProperty(disk, `${ROOT}old/in/door.machine`);
    disk[`${ROOT}new/in/door.machine`] = USES_PUSH;
    client.reportOnDisk('Deleted', `${ROOT}old`);
    client.reportOnDisk('Created', `${ROOT}new`);
    expect(await client.codes()).toEqual({ [`${ROOT}new/in/door.machine`]: ['undefined-name'] });
  });

  test('an open file keeps the text that the editor has', async () => {
    const client = await start({ [EVENTS]: '}' });
    client.open(EVENTS, 'event push');
    client.reportOnDisk('Changed', EVENTS);
    expect(await client.codes()).toEqual({});
  });

  test('for a client that watches nothing, saving reads the folder again', async () => {
    const disk: Record<string, string> = { [DOOR]: USES_PUSH };
    const client = await start(disk, {}, { capabilities: {} });
    client.open(DOOR, USES_PUSH);
    await client.codes();
    disk[EVENTS] = 'event push';
    client.notify('textDocument/didSave', { textDocument: { uri: DOOR } });
    expect(await client.codes()).toEqual({});
  });
});

test('each project has its own settings, which are read again when their file changes', async () => {
  const disk = { [DOOR]: 'machine M { initial a state a }', [`${ROOT}b/m.machine`]: 'machine M { initial a state a }' };
  let setting: 'off' | Error = 'off';
  const client = await start(disk, {
    settingsFiles: ['settings.json'],
    settingsFor(folder) {
      if (folder !== `${ROOT}a/`) return Promise.resolve(undefined);
      if (setting instanceof Error) return Promise.reject(setting);
      return Promise.resolve({ dialects: [machine], severities: { 'dead-end': setting }, warnings: ['take care'] });
    },
  });
  client.open(DOOR, disk[DOOR]!);
  expect(Object.keys(await client.codes())).toEqual([`${ROOT}b/m.machine`]);
  setting = new Error('the settings are broken');
  client.reportOnDisk('Changed', `${ROOT}settings.json`);
  expect((await client.codes())[DOOR]).toEqual(['dead-end']);
  expect(client.messages).toEqual(['take care', 'the settings are broken']);
});

describe('faults that other servers have shipped', () => {
  test.each(['file:///c%3A/My%20Work', 'file:///C:/My%20Work', 'file:///C%3a/My%20Work', 'file:///c:/My Work'])(
    'a Windows folder spelled %s is one project, and answers keep the spelling',
    async (root) => {
      const disk = {
        'file:///c%3A/My%20Work/events.machine': 'event push',
        'file:///c%3A/My%20Work/door.machine': '}',
      };
      const client = await start(disk, {}, { workspaceFolders: null, rootUri: 'file:///c%3A/My%20Work' });
      await client.codes();
      client.open(`${root}/door.machine`, `${USES_PUSH} event push`);
      expect(await client.codes()).toEqual({ [`${root}/events.machine`]: ['duplicate-name'] });
      client.change(`${root}/door.machine`, USES_PUSH);
      const [definition] = await client.ask<Location[]>('definition', `${root}/door.machine`, [0, 39]);
      expect(definition?.uri).toBe(`${root}/events.machine`);
    },
  );

  test('a pass that throws becomes a diagnostic, and the server goes on', async () => {
    const faulty = withPass((_, text) => {
      if (text.includes('boom')) throw new Error('boom');
    });
    const client = await start({}, { dialects: [faulty] });
    client.open(EVENTS, 'event boom');
    expect(await client.codes()).toEqual({ [EVENTS]: ['internal-error'] });
    client.change(EVENTS, 'event calm');
    expect(await client.codes()).toEqual({});
  });

  test('a grammar that cannot be loaded is reported once, and other dialects work', async () => {
    const broken = { ...machine, name: 'broken', extensions: ['.broken'], grammar: { wasm: new Uint8Array(8) } };
    const disk = { [`${ROOT}a/a.broken`]: '', [`${ROOT}a/b.broken`]: '', [EVENTS]: '}' };
    const client = await start(disk, { dialects: [machine, broken] });
    expect(await client.codes()).toEqual({ [EVENTS]: ['syntax'] });
    expect(client.messages).toEqual([expect.stringContaining('cannot be loaded')]);
  });

  test('diagnostics name their version, and none is for an older text than that', async () => {
    const client = await start({});
    const seen: [version: number, line: number][] = [];
    client.onPublish = ({ version, diagnostics }) => seen.push([version!, diagnostics[0]!.range.start.line]);
    client.open(EVENTS, '\n}');
    for (let edit = 0; edit < 50; edit++) {
      client.change(EVENTS, '\n', Range.create(0, 0, 0, 0));
      if (edit % 10 === 0) await client.ask('hover', EVENTS);
    }
    await client.codes();
    expect(seen.at(-1)).toEqual([51, 51]);
    expect(seen).toEqual(seen.map(([version]) => [version, version]).toSorted(([a], [b]) => a! - b!));
  });
});
