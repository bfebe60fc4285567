import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Client } from '../../packages/lsp/test/client.ts';
import { type Files, folderWith, REPOSITORY } from '../harness/folders.ts';
import { orch } from '../harness/orch.ts';

const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});

const PROJECT = {
  'main.orch': 'Include Worker {2}\nint jobs = 2\nRoute { jobs > 0 : Worker }\n',
  'Worker.aeon': [
    'Private { Public int made }',
    'Func tell {',
    '    word = "完成"',
    '    log(f"😀 {word} {Private.made}", suffix)',
    '}',
    'Task work { made += 1  Public.jobs -= 1  tell("!") }',
    'Route { on_start : work }',
    '',
  ].join('\r\n'),
};

async function start(files: Files, initializationOptions?: object) {
  const folder = folderWith(files);
  const server = spawn(process.execPath, [join(REPOSITORY, 'packages/cli/bin/orch.js'), 'lsp', '--stdio']);
  onTestFinished(() => void server.kill());
  const client = new Client(server.stdout, server.stdin);
  const uri = (name: string) => pathToFileURL(join(folder, name)).href;
  await client.initialize({ workspaceFolders: [{ uri: uri('.'), name: 'test' }], initializationOptions });
  const open = (name: string) => client.open(uri(name), readFileSync(join(folder, name), 'utf8'));
  return { folder, server, client, uri, open };
}

test('a session: a mistake is marked and fixed, help is given, and the server ends cleanly', async () => {
  const { client, server, uri, open } = await start(PROJECT);
  const worker = uri('Worker.aeon');
  open('Worker.aeon');
  expect(await client.codes()).toEqual({});

  // After an emoji, in a Func, in a file with CRLF.
  client.change(worker, 'mdae', range(3, 29, 33));
  await client.codes();
  const [mistake] = client.diagnostics.get(worker)!;
  expect(mistake).toMatchObject({ code: 'undefined-name', source: 'orch', range: range(3, 29, 33) });
  expect(
    await client.ask('codeAction', worker, [0, 0], { range: mistake!.range, context: { diagnostics: [] } }),
  ).toMatchObject([{ edit: { documentChanges: [{ edits: [{ range: range(3, 29, 33), newText: 'made' }] }] } }]);
  expect(await client.ask('completion', worker, [3, 29])).toMatchObject({
    items: [{ label: 'made', detail: 'Public int' }],
  });
  client.change(worker, 'made', range(3, 29, 33));
  expect(await client.codes()).toEqual({});

  expect(await client.ask('definition', worker, [5, 31])).toEqual([{ uri: uri('main.orch'), range: range(1, 4, 8) }]);
  expect(await client.ask('signatureHelp', worker, [5, 46])).toMatchObject({
    signatures: [{ label: 'tell(suffix)', parameters: [{ label: [5, 11] }] }],
  });
  expect(await client.ask('inlayHint', worker, [0, 0], { range: range(1, 0, 20) })).toMatchObject([
    { label: '(suffix)' },
  ]);
  const { data } = await client.ask<{ data: number[] }>('semanticTokens/full', worker);
  expect(data.slice(0, 3)).toEqual([0, 0, 'Private'.length]);

  await client.shutDown();
  client.notify('exit', {});
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test('after an agent is renamed as an editor does it, the program checks and runs', async () => {
  const { client, folder, uri, open } = await start(PROJECT);
  open('main.orch');
  const { documentChanges } = await client.ask<{
    documentChanges: [{ edits: unknown[] }, { oldUri: string; newUri: string }];
  }>('rename', uri('main.orch'), [0, 9], { newName: 'Größe' });
  const [{ edits }, { oldUri, newUri }] = documentChanges;
  expect(edits).toEqual([range(0, 8, 14), range(2, 19, 25)].map((range) => ({ range, newText: 'Größe' })));
  const renamed = PROJECT['main.orch'].replaceAll('Worker', 'Größe');
  client.change(uri('main.orch'), renamed);
  writeFileSync(join(folder, 'main.orch'), renamed);
  renameSync(fileURLToPath(oldUri), fileURLToPath(newUri));
  client.reportOnDisk('Deleted', oldUri);
  client.reportOnDisk('Created', newUri);
  expect(await client.codes()).toEqual({});
  expect((await orch(['run', folder])).stdout).toBe('😀 完成 1 !\n'.repeat(2));
});

test('projects are found in subfolders, but not through links or by binary files', async () => {
  const { client, folder, uri } = await start({
    'one/Lone.aeon': 'Task t { }\nRoute { on_start : t }',
    'two/deep/main.orch': 'Include Lone\nRoute { on_start : Lone }',
    'native/zlib.lib': Uint8Array.of(33, 60, 0, 0),
  });
  symlinkSync(folder, join(folder, 'two/loop'), 'junction');
  client.reportOnDisk('Created', uri('two'));
  expect(await client.codes()).toEqual({
    [uri('one/Lone.aeon')]: ['no-entry'],
    [uri('two/deep/main.orch')]: ['unknown-agent'],
  });
});

const NOISY_PLUGIN = {
  ...PROJECT,
  'orch.config.mjs': `
    console.log('loading');
    const noisy = {
      name: 'noisy',
      run({ document, report }) {
        console.log('Content-Length: 5\\r\\n\\r\\n');
        process.stdout.write('more noise');
        Promise.reject(new Error('left to fail'));
        report({ code: 'house-rule', severity: 'warning', message: 'no', location: document.locate(document.root) });
      },
    };
    export default { dialects: [{ extends: 'aeon', createRules: () => [noisy] }] };`,
};

test("a dialect's output and stray failures do not disturb the protocol", async () => {
  const { client, uri, open } = await start(NOISY_PLUGIN, { loadPlugins: true });
  open('Worker.aeon');
  expect(await client.codes()).toEqual({ [uri('Worker.aeon')]: ['house-rule'] });
  expect(await client.ask('hover', uri('Worker.aeon'), [0, 22])).toHaveProperty('contents');
});

test("a workspace's code is not loaded unless the client opts in", async () => {
  const { client } = await start(NOISY_PLUGIN);
  expect(await client.codes()).toEqual({});
  expect(client.messages).toEqual([expect.stringContaining('loadPlugins')]);
});

test('opting in does not reach a file outside the workspace', async () => {
  const { client } = await start(PROJECT, { loadPlugins: true });
  client.open(pathToFileURL(join(folderWith(NOISY_PLUGIN), 'Worker.aeon')).href, PROJECT['Worker.aeon']);
  expect(await client.codes()).toEqual({});
  expect(client.messages).toEqual([expect.stringContaining('was not run')]);
});
