import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { folderWith, REPOSITORY } from '../harness/folders.ts';
import { orch, PYTHON, python, success } from '../harness/orch.ts';
import { fromManual } from './manual.ts';

test.each(['shop.mjs', 'events.mjs'])('%s prints what the manual says, and then ends', async (name) => {
  const { code, following } = fromManual(name);
  const flags = ['--import=tsx', '--conditions=orchlang-source', '--input-type=module', '--eval', code];
  // A package can import itself by name.
  const options = {
    cwd: join(REPOSITORY, 'packages/cli'),
    env: { ...process.env, ORCH_PYTHON: PYTHON, NO_COLOR: '1' },
  };
  expect((await promisify(execFile)(process.execPath, flags, options)).stdout).toBe(following);
});

test('app.py prints what the manual says', async () => {
  const names = ['main.orch', 'Counter.aeon', 'app.py'];
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, fromManual(name).code])));
  expect(await orch(['build', '.', '-o', 'counter'], { cwd })).toMatchObject({ status: 0 });
  expect(await python(['app.py'], { cwd })).toEqual(success(fromManual('app.py').following));
});
