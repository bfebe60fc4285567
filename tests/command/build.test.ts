import { readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, folderWith, oneTask } from '../harness/folders.ts';
import { orch, python, success } from '../harness/orch.ts';

const PROJECT = {
  ...oneTask('log(shop.prices.TEA)', 'Include shop.prices'),
  'shop/prices.py': 'import pathlib\nTEA = pathlib.Path(__file__).with_name("tea.txt").read_text()\n',
  'shop/tea.txt': '3',
};

test('the output runs on a bare Python, with the project gone and nothing on the PATH', async () => {
  const [project, out] = [folderWith(PROJECT), join(folderWith(), 'out')];
  expect((await orch(['build', project, '-o', out])).status).toBe(0);
  rmSync(project, { recursive: true });
  expect(await python(['-S', out], { env: { PATH: '' } })).toEqual(success('3\n'));
});

test('settings, environments and earlier builds are not copied', async () => {
  const secret = 'KEY=planted-secret';
  const cwd = folderWith({
    ...PROJECT,
    ...Object.fromEntries(
      ['.env', '.env.local', 'prod.env', 'shop/.env', 'venv/pyvenv.cfg'].map((name) => [name, secret]),
    ),
  });
  symlinkSync(join(cwd, '.env'), join(cwd, 'settings.txt'));
  symlinkSync(cwd, join(cwd, 'shop/loop'));
  await orch(['build', '-o', 'first'], { cwd });
  await orch(['build', '-o', 'second'], { cwd });
  expect(Object.keys(filesIn(join(cwd, 'second/project'))).sort()).toEqual([
    join('shop', 'prices.py'),
    join('shop', 'tea.txt'),
  ]);
  expect(JSON.stringify(filesIn(join(cwd, 'second')))).not.toContain('planted-secret');
});

test("building again replaces orch's own files, and keeps the user's", async () => {
  const [cwd, out] = [folderWith({ ...PROJECT, 'old.py': '' }), folderWith({ 'notes.txt': 'mine' })];
  await orch(['build', '-o', out], { cwd });
  rmSync(join(cwd, 'old.py'));
  writeFileSync(join(cwd, 'shop/tea.txt'), '4');
  await orch(['build', '-o', out], { cwd });
  expect(await python([out])).toEqual(success('4\n'));
  expect([filesIn(out)['notes.txt'], readdirSync(join(out, 'project'))]).toEqual(['mine', ['shop']]);
});

test.each([
  ["a file of the user's is in the way", PROJECT, 2, 'will not overwrite'],
  ['the program has errors', oneTask('log(missing)'), 1, 'undefined-name'],
])('nothing is written when %s', async (_why, files, status, message) => {
  const out = folderWith({ '__main__.py': 'mine' });
  const outcome = await orch(['build', '-o', out], { cwd: folderWith(files) });
  expect(outcome).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(filesIn(out)).toEqual({ '__main__.py': 'mine' });
});

test('the project itself is refused as the output', async () => {
  const outcome = await orch(['build', '-o', '.'], { cwd: folderWith(PROJECT) });
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('holds the project itself') });
});
