import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../tests/harness/folders.ts';
import { readOriginalArguments } from './arguments.ts';

test('flags take one dash or two, and stand anywhere', () => {
  const dir = folderWith();
  expect(readOriginalArguments(['-dryrun', dir, '--no-delete', 'python3'])).toEqual({
    dir,
    python: 'python3',
    dryRun: true,
    verbose: false,
    noDelete: true,
  });
});

test('of two folders, the project is the one with an .orch file', () => {
  const root = folderWith({ 'app/MAIN.ORCH': '', 'venv/pyvenv.cfg': '' });
  const [dir, python] = [join(root, 'app'), join(root, 'venv')];
  expect(readOriginalArguments([dir, python])).toMatchObject({ dir, python });
  expect(readOriginalArguments([python, dir])).toMatchObject({ dir, python });
});

test.each([
  [['--dryrun'], 'name a project folder'],
  [['--fast', '.'], 'unknown option `--fast`'],
  [['--verbose', 'run', '.'], '`run` must come first'],
  [['nowhere'], 'there is no command or folder `nowhere`'],
  [['python3', 'nowhere'], 'neither `python3` nor `nowhere` is a folder'],
  [['python3', 'python', '.'], 'too many arguments'],
])('%j is refused', (args, message) => {
  expect(() => readOriginalArguments(args)).toThrow(message);
});
