import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, folderWith, REPOSITORY } from '../harness/folders.ts';
import { orch } from '../harness/orch.ts';

const MESSY = { 'main.orch': 'Include  A\nRoute{on_start:A}', 'A.aeon': 'Task t{log( 1 )}\n' };
const TIDY = { 'main.orch': 'Include A\nRoute { on_start : A }\n', 'A.aeon': 'Task t { log(1) }\n' };

test('--check lists what would change and writes nothing; after fmt it passes', async () => {
  const cwd = folderWith(MESSY);
  expect(await orch(['fmt', '--check'], { cwd })).toMatchObject({ status: 1, stdout: 'A.aeon\nmain.orch\n' });
  expect(filesIn(cwd)).toEqual(MESSY);
  expect(await orch(['fmt'], { cwd })).toMatchObject({ status: 0, stderr: 'Formatted 2 files.\n' });
  expect(filesIn(cwd)).toEqual(TIDY);
  expect(await orch(['fmt', '--check'], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

test('a named file is the only one formatted', async () => {
  const cwd = folderWith(MESSY);
  await orch(['fmt', 'main.orch'], { cwd });
  expect(filesIn(cwd)).toEqual({ ...MESSY, 'main.orch': TIDY['main.orch'] });
});

test('files with syntax errors are reported and left untouched, and the others are formatted', async () => {
  const broken = { 'B.aeon': 'Task  t {', 'c.lib': 'Func  f { if }', 'D.aeon': '\0\0' };
  const cwd = folderWith({ ...MESSY, ...broken });
  const { status, stderr } = await orch(['fmt'], { cwd });
  expect(status).toBe(1);
  for (const part of ['[syntax]', '[python-syntax]', '[unreadable-file]', 'Skipped 3 files'])
    expect(stderr).toContain(part);
  expect(filesIn(cwd)).toEqual({ ...TIDY, ...broken });
});

test('each file keeps its encoding and its line ends', async () => {
  const saved = (text: string) => ({
    'A.aeon': Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'B.aeon': Buffer.from(text.replaceAll('\n', '\r'), 'latin1'),
    'C.aeon': Buffer.from(`\uFEFF${text}`),
  });
  const cwd = folderWith(saved('Task t {\nlog("é") log(2)}'));
  await orch(['fmt'], { cwd });
  for (const [name, bytes] of Object.entries(saved('Task t {\n    log("é")\n    log(2)\n}\n'))) {
    expect(readFileSync(join(cwd, name))).toEqual(bytes);
  }
});

test.each(['hello', 'traffic', 'auction'])('the %s example is formatted', async (example) => {
  expect(await orch(['fmt', '--check', join(REPOSITORY, 'examples', example)])).toMatchObject({
    status: 0,
    stdout: '',
  });
});
