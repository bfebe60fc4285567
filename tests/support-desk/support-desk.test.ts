import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { type Files, filesIn, folderWith, REPOSITORY } from '../harness/folders.ts';
import { orch, startOrch } from '../harness/orch.ts';
import { startChatServer } from './chat-server.ts';

const EXAMPLE = join(REPOSITORY, 'examples/support-desk');
const KEY = 'sk-planted-0123456789';
const env = { CHAT_URL: undefined, CHAT_KEY: undefined, DESK_FOLDER: undefined, no_proxy: '*' };

/** A copy of the example, without the settings and replies of whoever has used it here. */
function desk(url?: string, files: Files = {}): string {
  const folder = folderWith(files);
  cpSync(EXAMPLE, folder, { recursive: true, force: false, filter: (path) => !/(\.env|outbox)$/.test(path) });
  if (url) writeFileSync(join(folder, '.env'), `CHAT_URL=${url}\nCHAT_MODEL=small\nCHAT_KEY=${KEY}\n`);
  return folder;
}

function review(cwd: string, answers: string, flags: string[] = [], settings = {}) {
  const { child, outcome } = startOrch(['run', ...flags], { cwd, env: { ...env, ...settings } });
  child.stdin.end(answers);
  return outcome;
}

const outboxOf = (folder: string) => (existsSync(join(folder, 'outbox')) ? filesIn(join(folder, 'outbox')) : {});

test('it has no warnings, and its own cases pass and cover it', async () => {
  const cwd = desk();
  expect(await orch(['check', '--deny-warnings'], { cwd, env })).toMatchObject({ status: 0 });
  const { status, stdout, stderr } = await orch(['test'], { cwd, env });
  expect(stdout).toMatch(/(\d+) of \1 rules, (\d+) of \2 Tasks/);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('with no endpoint it quotes the best passage, says so, and opens no socket', async () => {
  const watcher =
    'import os, sys\nsys.addaudithook(lambda event, _: event.startswith("socket.") and os._exit(9))\nprint("watching")';
  const cwd = desk(undefined, { 'site/sitecustomize.py': watcher });
  cpSync(join(cwd, '.env.example'), join(cwd, '.env'));
  const { status, stdout } = await review(cwd, 'y\nwhat?\nYes\ny\nn\n', [], { PYTHONPATH: join(cwd, 'site') });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^watching[^]+quoted because no model is set[^]+Sent: 3\nLeft for a person: 104.txt, 105.txt\n$/,
  );
  expect(outboxOf(cwd)).toEqual({
    '101.txt': expect.stringMatching(/too cold.*" \[1\]\n\n\[1\] charging.md: The light blinks red\n$/),
    '102.txt': expect.stringContaining('[1] shipping.md: A late or missing parcel'),
    '103.txt': expect.stringContaining('[1] returns.md: Returns'),
  });

  const again = await review(cwd, '');
  expect(again.stdout.match(/^=== .*/gm)).toEqual(['=== 104.txt ===']);
  expect(again.stdout).toContain('[1] care.md: Rain and water');
  expect(again.stdout).toContain('Sent: 0');
});

test('it reads files as people save them, cuts long ones, and takes a ticket as text', async () => {
  const filler = 'Nothing of note is said here. '.repeat(200);
  const own = folderWith({
    'documents/deep/Manual.TXT': Buffer.from(`\uFEFF${filler}\r\nThe café rents kayaks. ${filler}`, 'utf16le'),
    'tickets/a.txt': Buffer.from('kayak" OR * NEAR( café \x1b[2J', 'latin1'),
    'tickets/empty.txt': '',
  });
  const { stdout } = await review(desk(), 'y\n', [], { DESK_FOLDER: own });
  expect(stdout).toContain('NEAR( café [2J');
  expect(outboxOf(own)).toEqual({ 'a.txt': expect.stringMatching(/café rents kayaks[^]+\[1\] deep\/Manual.TXT\n$/) });
  expect(outboxOf(own)['a.txt']!.length).toBeLessThan(800);
});

test('answers are sent with the sources that they cite, and one without a true citation is not', async () => {
  const answers = ['Warm it up [1].', 'We will resend it [1, 2].', 'Of course.', 'Dry it [9].'];
  const { url, requests } = await startChatServer((_, count) => answers[count - 1]!);
  const cwd = desk(url);
  expect(await review(cwd, 'y\n'.repeat(4))).toMatchObject({ status: 0, stderr: '' });
  expect(requests[0]).toMatchObject({
    path: '/v1/chat/completions',
    model: 'small',
    headers: { authorization: `Bearer ${KEY}` },
    prompt: expect.stringMatching(/\[1\] charging.md: The light blinks red\nA light[^]+on the balcony/),
  });
  expect(outboxOf(cwd)).toEqual({
    '101.txt': 'Warm it up [1].\n\n[1] charging.md: The light blinks red\n',
    '102.txt': expect.stringMatching(/^We will resend it \[1, 2\].\n\n\[1\] shipping.md: A late.*\n\[2\] .*\n$/),
    '103.txt': expect.stringMatching(/^Our help pages say/),
    '104.txt': expect.stringMatching(/^Our help pages say/),
  });
});

test('it waits for as long as Retry-After says, in seconds or as a date', async () => {
  let date = 0;
  const { url, requests } = await startChatServer(({ time }, count) => {
    if (count === 2) date = Math.ceil(time / 1000 + 2) * 1000;
    const pause = [undefined, '2', new Date(date).toUTCString()][count];
    return pause ? { status: 429, headers: { 'Retry-After': pause } } : 'Yes [1].';
  });
  expect(await review(desk(url), '')).toMatchObject({ status: 0 });
  expect(requests).toHaveLength(6);
  expect(requests[1]!.time - requests[0]!.time).toBeGreaterThanOrEqual(2000);
  expect(requests[2]!.time).toBeGreaterThanOrEqual(date);
});

test.each([
  [{ status: 429, headers: { 'Retry-After': '3600' } }, 1, /asks for a pause of 3[56]\d\d s/],
  [{ status: 401, body: `bad key ${KEY}` }, 3, /answered 401: bad key \[secret CHAT_KEY\]/],
])('the refusal %j stops the run after %i requests', async (refusal, count, message) => {
  const { url, requests } = await startChatServer(() => refusal);
  const { status, stderr } = await review(desk(url), '');
  expect({ status, count: requests.length }).toEqual({ status: 1, count });
  expect(stderr).toMatch(message);
});

test('under --jobs the drafters wait together, and under --state a person answers later', async () => {
  const { url, requests } = await startChatServer(() =>
    vi
      .waitUntil(() => requests.length >= 4, 10_000)
      .then(
        () => 'Yes [1].',
        () => ({ status: 408, body: 'the others did not come' }),
      ),
  );
  const cwd = desk(url);
  const first = await review(cwd, '', ['--jobs', '4', '--state', 'desk.db']);
  expect(first).toMatchObject({ status: 3, stdout: expect.stringContaining('=== 101.txt ===') });
  expect(outboxOf(cwd)).toEqual({});

  const statuses = [];
  for (const answer of ['yes', 'no', 'no', 'yes']) {
    statuses.push((await orch(['resume', 'desk.db', '--answer', answer], { cwd, env })).status);
  }
  expect(statuses).toEqual([3, 3, 3, 0]);
  expect(Object.keys(outboxOf(cwd))).toEqual(['101.txt', '104.txt']);
  expect(requests).toHaveLength(4);
});

test('a recording from the endpoint replays without it, and is the one in the example', async () => {
  const answer = 'It is not broken: the battery is too cold to charge, and starts again by itself indoors [1].';
  const { url, requests } = await startChatServer(() => answer);
  const cwd = desk(url);
  const recording = join(cwd, 'support-desk.recording.yaml');
  rmSync(recording, { force: true });
  const onlyTheFirst = ['--filter', 'with its source'];
  expect(await orch(['test', '--record', ...onlyTheFirst], { cwd, env })).toMatchObject({ status: 0 });
  expect(await orch(['test', ...onlyTheFirst], { cwd, env })).toMatchObject({ status: 0 });
  expect(requests).toHaveLength(1);
  await expect(readFileSync(recording, 'utf8')).toMatchFileSnapshot(join(EXAMPLE, 'support-desk.recording.yaml'));
});
